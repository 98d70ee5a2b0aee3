/** Imports run one way: app → workers → src, and within src from the problems down to the basics. */
const forbid = (name, from, to) => ({ name, severity: "error", from, to });

module.exports = {
  forbidden: [
    forbid("no-cycles", {}, { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } }),
    forbid("all-imports-resolve", {}, { couldNotResolve: true }),
    forbid("workers-know-no-app", { path: "^workers/" }, { path: "^app/" }),
    forbid("library-stands-alone", { path: "^src/" }, { path: "^(app|workers)/" }),
    forbid("library-needs-no-dev-package", { path: "^src/" }, { dependencyTypes: ["npm-dev"] }),
    forbid("only-cli-uses-node", { pathNot: "^src/cli/" }, { dependencyTypes: ["core"] }),
    forbid("nothing-imports-cli", { pathNot: "^src/cli/" }, { path: "^src/cli/" }),
    forbid("core-is-lowest", { path: "^src/core/" }, { path: "^src/(?!core/)" }),
    forbid(
      "basics-use-only-core",
      { path: "^src/(linalg|mesh|formula)/" },
      { path: "^src/", pathNot: ["^src/core/", "^src/$1/"] },
    ),
    forbid(
      "fem-knows-no-problem",
      { path: "^src/fem/" },
      { path: "^src/(?!(core|linalg|mesh|fem)/)" },
    ),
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
