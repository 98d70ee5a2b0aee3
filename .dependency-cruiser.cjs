// eslint-disable-next-line @typescript-eslint/no-require-imports -- the checker reads CommonJS
const ORDER = require("./scripts/import-order.cjs");

const forbid = (name, from, to) => ({ name, severity: "error", from, to });

/** One rule for each folder of the list, and two that keep any file from lying outside it. */
function rulesOfOrder([root, rows]) {
  const pattern = (place) => `^${root}/${place.replaceAll(".", "\\.")}`;
  const places = rows.flat();
  // A folder's row does not hold for those of its subfolders that are listed themselves.
  const within = (place) => places.filter((other) => other !== place && other.startsWith(place));
  const filesOf = (place) => ({
    path:
      pattern(place) +
      within(place)
        .map((inner) => `(?!${inner.slice(place.length)})`)
        .join(""),
  });
  const rules = rows.flatMap((row, index) =>
    row.flatMap((place) => {
      const barred = rows
        .slice(0, index + 1)
        .flat()
        .filter((other) => other !== place);
      const path = barred.map((other) => filesOf(other).path);
      return path.length > 0 ? [forbid(`${root}-imports-downward`, filesOf(place), { path })] : [];
    }),
  );
  const unlisted = { path: `^${root}/`, pathNot: places.map(pattern) };
  return [
    ...rules,
    forbid("add-to-import-order", unlisted, {}),
    forbid("add-to-import-order", {}, unlisted),
  ];
}

/** Imports run one way: app → workers → src, and within app and src as scripts/import-order.cjs lists. */
module.exports = {
  forbidden: [
    forbid("no-cycles", {}, { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } }),
    forbid("all-imports-resolve", {}, { couldNotResolve: true }),
    forbid("workers-know-no-app", { path: "^workers/" }, { path: "^app/" }),
    forbid("library-stands-alone", { path: "^src/" }, { path: "^(app|workers)/" }),
    forbid("library-needs-no-dev-package", { path: "^src/" }, { dependencyTypes: ["npm-dev"] }),
    forbid("only-cli-uses-node", { pathNot: "^src/cli/" }, { dependencyTypes: ["core"] }),
    forbid("nothing-imports-cli", { pathNot: "^src/cli/" }, { path: "^src/cli/" }),
    ...Object.entries(ORDER).flatMap(rulesOfOrder),
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.json" },
    enhancedResolveOptions: {
      exportsFields: ["exports"],
      conditionNames: ["import", "types", "default"],
    },
  },
};
