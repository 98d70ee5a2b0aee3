/** A lesson as a lecturer would write it. A cooling fin has u(1) = 1/cosh 1 = 0.648 at its tip. */
export const HOMEWORK = `---
peclet: 1
id: fin
title: A cooling fin
---

## The tip

\`\`\`yaml
scenario:
  version: 1
  domain: { kind: interval, x: [0, 1] }
  mesh: { kind: grid, cells: [40] }
  problem: { kind: transport, diffusivity: 1, wind: [0], absorption: 1 }
  boundary: [{ on: left, kind: value, value: 1 }]
show: [number:minimum]
\`\`\`

The tip of the fin cools to [0.648]{minimum}.
`;
