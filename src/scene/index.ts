export type { ProbeHit, SceneHit } from './pairs.js';
export type { NearestOptions, SceneNearest } from './picking.js';
export { Scene } from './scene.js';
