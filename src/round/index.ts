export { roundPath } from './round.js';
