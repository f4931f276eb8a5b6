export { clippedFill } from './clipped.js';
export { readSvg } from './read.js';
export type { ReadOptions, SvgDrawing, SvgShape, SvgWarning } from './types.js';
