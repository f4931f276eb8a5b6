import { difference, intersection, xor } from '../../boolean/index.js';
import type { Command } from '../command.js';
import { combining, runDivide, runUnion } from './booleans.js';
import { runClip, runSlice, runSplit } from './cut.js';
import { runHit } from './hit.js';
import { runIntersect } from './intersect.js';
import { runOffset, runOutline, runSimplify } from './reshape.js';
import { runVisible } from './visible.js';

const MANY = { parameters: 'INPUT...', inputs: [1, Infinity] } as const;
const AREAS = { ...MANY, flags: ['strokes'] } as const;

/** In the order of the help. */
export const COMMANDS: ReadonlyMap<string, Command> = new Map(
  Object.entries<Command>({
    intersect: {
      parameters: 'A [B]',
      inputs: [1, 2],
      summary: 'list the contacts of A with B, or those within A',
      run: runIntersect,
    },
    union: { ...AREAS, summary: 'merge the fills into one path', run: runUnion },
    intersection: { ...AREAS, summary: 'the area that all of them cover', run: combining(intersection) },
    difference: { ...AREAS, summary: 'the first less all the others', run: combining(difference) },
    xor: { ...AREAS, summary: 'the area that an odd number of them cover', run: combining(xor) },
    divide: { ...AREAS, summary: 'every face that their outlines make, one a line', run: runDivide },
    clip: {
      parameters: 'LINES REGION',
      inputs: [2, 2],
      flags: ['strokes', 'keep'],
      summary: 'trim lines to a region',
      run: runClip,
    },
    slice: {
      parameters: 'SHAPE KNIFE',
      inputs: [2, 2],
      flags: ['strokes'],
      summary: 'cut a fill along a line into parts, one a line',
      run: runSlice,
    },
    split: { ...MANY, summary: 'every shape with a node at each contact, one a line', run: runSplit },
    outline: {
      ...MANY,
      flags: ['width', 'cap', 'join', 'miter-limit', 'dashes', 'dash-offset'],
      summary: 'turn each stroke into a fill',
      run: runOutline,
    },
    offset: {
      ...MANY,
      parameters: 'DISTANCE INPUT...',
      takes: 'distance',
      flags: ['strokes', 'join', 'miter-limit'],
      summary: 'grow each fill, or shrink it by a negative distance',
      run: runOffset,
    },
    simplify: { ...MANY, summary: 'drop needless nodes; with --tolerance, fit fewer curves', run: runSimplify },
    visible: {
      ...MANY,
      flags: ['strokes', 'merge'],
      summary: 'cut each shape down to what shows: no overlaps, no hidden lines',
      run: runVisible,
    },
    hit: {
      parameters: 'INPUT X Y',
      inputs: [1, 1],
      takes: 'point',
      summary: 'list the shapes at a point, topmost first',
      run: runHit,
    },
  }),
);
