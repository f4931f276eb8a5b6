export { clippedFill, paintedArea } from './clipped.js';
export { readSvg } from './read.js';
export type { ReadOptions, SvgDrawing, SvgGroup, SvgPage, SvgPaint, SvgShape, SvgWarning } from './types.js';
