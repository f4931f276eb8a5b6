import { describe, expect, it } from 'vitest';
import * as curveclip from '../../corpus/adapters/curveclip.js';
import { solvePair } from '../../corpus/oracle/solve.js';
import { score } from '../../corpus/score/score.js';
import { isBezier } from '../../corpus/tools/format.js';
import { loadCorpus } from '../../corpus/tools/store.js';

const families = loadCorpus();

describe('the corpus', () => {
  it.each(families)('$name passes', ({ cases }) => {
    const faults = cases.flatMap((given) =>
      (score(given, curveclip)?.faults ?? ['unsupported']).map((fault) => `${given.name}: ${fault}`),
    );
    expect(faults).toEqual([]);
  });

  it('records for every Bézier pair what the oracle finds', () => {
    for (const given of families.flatMap(({ cases }) => cases)) {
      if (given.type !== 'curves' || !isBezier(given.a) || !isBezier(given.b)) continue;
      const { contacts, shared } = solvePair(given.a, given.b);
      expect(shared, given.name).toEqual(given.shared);
      expect(contacts, given.name).toHaveLength(given.contacts.length);
      for (const { t1, t2, kind, sine } of given.contacts) {
        const place = { t1: expect.closeTo(t1, 14), t2: expect.closeTo(t2, 14), sine: expect.closeTo(sine, 5) };
        expect(contacts, given.name).toContainEqual(expect.objectContaining(kind ? { ...place, kind } : place));
      }
    }
  });
});
