export type { SceneHit } from './hit-list.js';
export type { ProbeHit } from './pairs.js';
export type { SceneNearest } from './picking.js';
export { type IntersectingOptions, Scene } from './scene.js';
export type { SelectOptions } from './select/select.js';
