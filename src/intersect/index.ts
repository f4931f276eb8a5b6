export { intersectCurves } from './curves.js';
export type { CrossingOptions } from './limit.js';
export { intersectPaths } from './paths.js';
export { selfIntersections } from './self.js';
export type { Hit, PathHit, PathPlace, Place } from './types.js';
