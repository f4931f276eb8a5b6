import { difference, intersection, xor } from '../boolean/index.js';
import type { Command } from './command.js';
import { combining, runClip, runDivide, runSlice, runSplit, runUnion } from './geometry.js';
import { runHit } from './hit.js';
import { runIntersect } from './intersect.js';

const MANY = { parameters: 'INPUT...', inputs: [1, Infinity] } as const;

/** In the order of the help. */
export const COMMANDS: ReadonlyMap<string, Command> = new Map(
  Object.entries<Command>({
    intersect: {
      parameters: 'A [B]',
      inputs: [1, 2],
      summary: 'list the contacts of A with B, or those within A',
      run: runIntersect,
    },
    union: { ...MANY, summary: 'merge the fills into one path', run: runUnion },
    intersection: { ...MANY, summary: 'the area that all of them cover', run: combining(intersection) },
    difference: { ...MANY, summary: 'the first less all the others', run: combining(difference) },
    xor: { ...MANY, summary: 'the area that an odd number of them cover', run: combining(xor) },
    divide: { ...MANY, summary: 'every face that their outlines make, one a line', run: runDivide },
    clip: { parameters: 'LINES REGION', inputs: [2, 2], summary: 'trim lines to a region', run: runClip },
    slice: {
      parameters: 'SHAPE KNIFE',
      inputs: [2, 2],
      summary: 'cut a fill along a line into parts, one a line',
      run: runSlice,
    },
    split: { ...MANY, summary: 'every shape with a node at each contact, one a line', run: runSplit },
    hit: {
      parameters: 'INPUT X Y',
      inputs: [1, 1],
      takesPoint: true,
      summary: 'list the shapes at a point, topmost first',
      run: runHit,
    },
  }),
);
