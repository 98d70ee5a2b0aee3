const BUILT_IN_SHADER = /three\/src\/renderers\/shaders\/(ShaderLib|ShaderChunk)\/\w+\.glsl\.js$/;

/**
 * three.js's renderer brings the shaders of all its materials, a fifth of its size. The surface has
 * raw shaders of its own, so those are left empty. A built-in material would need this removed.
 */
export function leanThreePlugin() {
  return {
    name: "lean-three",
    apply: "build",
    enforce: "pre",
    config: () => ({
      resolve: { alias: [{ find: /^three$/, replacement: "three/src/Three.js" }] },
    }),
    load(id) {
      const folder = BUILT_IN_SHADER.exec(id)?.[1];
      if (folder === undefined) return undefined;
      return folder === "ShaderLib"
        ? 'export const vertex = "", fragment = "";'
        : 'export default "";';
    },
  };
}
