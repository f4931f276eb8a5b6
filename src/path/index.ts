export type { Contour, FillRule, Path, PathInput } from './types.js';
