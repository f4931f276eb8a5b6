export type { ProbeHit, SceneHit } from './pairs.js';
export { Scene } from './scene.js';
