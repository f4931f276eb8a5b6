export type { VisibleParts } from './types.js';
export { visibleParts } from './visible.js';
