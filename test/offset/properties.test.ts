import fc from 'fast-check';
import { expect, test } from 'vitest';
import { randoms } from '../intersect/support.js';
import { firstFailure } from './checks.js';
import { FAMILIES } from './generators.js';

test.each(Object.entries(FAMILIES))('%s', (_, { make, rounds: [checks] }) => {
  fc.assert(
    fc.property(randoms, (random) => {
      const drawing = make(random);
      expect(
        firstFailure(drawing, checks, () => random),
        JSON.stringify(drawing),
      ).toBeUndefined();
    }),
    { numRuns: Number(process.env.RUNS ?? (checks[0] === 'repeat' ? 15 : 50)) },
  );
});
