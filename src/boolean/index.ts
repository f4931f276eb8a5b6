export type { ResultContour, Source } from '../graph/regions/rejoin.js';
export { type ClipOptions, clip } from './clip.js';
export { difference, intersection, union, xor } from './combine.js';
export { components, divide, slice } from './parts.js';
export { splitAtIntersections } from './split.js';
export type { BooleanOptions, Face, ResultPath } from './types.js';
