export { type PathPoint, pointAtLength, trimPath } from './along.js';
export { joinContours } from './join.js';
export { reversePath } from './reverse.js';
export { simplifyPath } from './simplify.js';
