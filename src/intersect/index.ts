export { intersectCurves } from './curves.js';
export { intersectPaths, selfIntersections } from './paths.js';
export type { Hit, PathHit, PathPlace, Place } from './types.js';
