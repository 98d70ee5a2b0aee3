/**
 * The order of the folders. A file imports from its own folder and from the rows below it, types
 * included. The folders of one row do not import each other.
 */
module.exports = {
  src: [
    ["cli/", "index.ts", "studies.ts"],
    ["published/"],
    ["cost/", "lessons/"],
    ["sweep/", "io/"],
    ["solve.ts"],
    ["convergence/"],
    ["solve-steps.ts"],
    ["examples/", "probing.ts"],
    ["catalog/"],
    ["control/", "spectral/"],
    ["transport/"],
    ["flow/"],
    ["problem/"],
    ["scenario/", "fem/"],
    ["mesh/", "linalg/", "formula/"],
    ["core/"],
  ],
  app: [
    ["main.tsx"],
    ["shell/"],
    ["authoring/"],
    ["gallery/", "host/", "lessons/", "published/", "share/"],
    ["work/"],
    ["problems/control/", "problems/spectral/"],
    ["problems/transport/"],
    ["problems/flow/"],
    ["problems/switching/"],
    ["sweep/"],
    ["export/"],
    ["panels/"],
    ["editor/"],
    ["findings/"],
    ["views/"],
    ["charts/"],
    ["controls/"],
    ["store/", "styles/"],
  ],
};
