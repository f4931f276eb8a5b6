export * from './boolean/index.js';
export * from './curve/index.js';
export { CurveClipError, type ErrorCode } from './errors.js';
export * from './hit/index.js';
export * from './intersect/index.js';
export * from './path/index.js';
export * from './pen/index.js';
export * from './round/index.js';
export * from './scene/index.js';
