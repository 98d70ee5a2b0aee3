// What a surface needs of three.js, which is fetched with these.
export { openStage } from "./stage.ts";
export { SurfaceScene } from "./surface-scene.ts";
