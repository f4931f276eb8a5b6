export type { Stroke } from './types.js';
