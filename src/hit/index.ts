export { contains, windingNumber } from './fill.js';
export { type Nearest, type NearestOptions, nearestPoint } from './nearest.js';
export { overlaps } from './overlaps.js';
export { strokeContains } from './stroke.js';
export type { Shape } from './types.js';
