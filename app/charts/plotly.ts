import Plotly from "plotly.js/lib/core";

// The core holds the scatter trace, which is all that the charts use.
export const { react, purge } = Plotly;
