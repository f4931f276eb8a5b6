export { contains, windingNumber } from './fill.js';
export { type Nearest, nearestPoint } from './nearest.js';
export type { Shape, Stroke } from './types.js';
