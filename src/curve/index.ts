export * from './checked.js';
export type { Loose } from './loose.js';
export type { Options } from './tolerance.js';
export { type Arc, type Bezier, type Box, type Curve, isArc, type Matrix, type Point } from './types.js';
