export { dash } from './dash.js';
export type { Stroke } from './types.js';
