export { type OffsetOptions, offset } from './offset.js';
export { outlineStroke } from './outline-stroke.js';
