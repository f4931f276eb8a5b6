export { drawPath, type PathContext } from './draw.js';
export { flatten } from './flatten.js';
export { type FormatOptions, formatPath } from './format.js';
export { area, pathBounds, pathLength } from './measure.js';
export { type ParseOptions, parsePath } from './parse.js';
export { circle, ellipse, polygon, polyline, type RectOptions, rect } from './shapes.js';
export { transformPath } from './transform.js';
export type { Contour, FillOptions, FillRule, Path, PathInput } from './types.js';
