const NAMED_IMPORT = /^import (\{[^}]*\}) from (".*");$/gm;

/**
 * Vitest turns each use of an imported name into a call of a getter, which makes a numerical loop
 * several times slower. This reads the names once. The library has no cycles, so that is the same.
 */
export function boundImportsPlugin() {
  return {
    name: "bound-imports",
    apply: () => process.env.VITEST !== undefined,
    enforce: "post",
    transform(code, id) {
      if (!id.includes("/src/") || id.includes("/node_modules/")) return undefined;
      let count = 0;
      const bound = code.replace(NAMED_IMPORT, (_, names, path) => {
        const module = `imported${count++}`;
        const pattern = names.replaceAll(" as ", ": ");
        return `import * as ${module} from ${path}; const ${pattern} = ${module};`;
      });
      // Each line stays where it was, so the source map still holds.
      return { code: bound, map: null };
    },
  };
}
