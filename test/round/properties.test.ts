import { describe, test } from 'vitest';
import { parsePath, union, xor } from '../../src/index.js';
import { FAMILIES } from '../boolean/generators.js';
import { seeded } from '../support/random.js';
import { checkedRound } from './checks.js';

const SEED = Number(process.env.SEED ?? 1);
const RUNS = Number(process.env.RUNS ?? 200) / 20;

describe.each(['grid', 'circles', 'nudged-grid', 'nudged-circles', 'rotated-icons'])('%s', (family) => {
  test.each(Array.from({ length: RUNS }, (_, i) => 1000 * SEED + i))('seed %i rounds to a clean fill', (seed) => {
    const random = seeded(seed);
    const operands = FAMILIES[family].make(random).operands.map(({ d, fillRule }) => parsePath(d, { fillRule }));
    const precision = Math.floor(13 * random() ** 2);
    checkedRound(operands[0], precision);
    checkedRound((seed % 2 ? union : xor)(operands), precision);
  });
});
