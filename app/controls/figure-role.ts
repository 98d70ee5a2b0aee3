/** Marks the one element that holds the pictures, without bars, tables or controls. */
export const FIGURE_ROLE = { role: "figure", "aria-label": "Pictures" } as const;
