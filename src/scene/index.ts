export type { SceneHit } from './hit-list.js';
export type { ProbeHit } from './pairs.js';
export type { SceneNearest } from './picking.js';
export { Scene } from './scene.js';
