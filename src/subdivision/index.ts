export { chaikin, chaikinLimit } from './chaikin.js';
export { casteljauTriangle, evaluate, fromPower, restrict, subdivide } from './polynomial.js';
export { roots } from './roots.js';
export { type Solutions, solve } from './solve.js';
export { evaluateTensor, restrictTensor, subdivideTensor, tensorFromPower } from './tensor.js';
export type { Interval, Tensor } from './types.js';
