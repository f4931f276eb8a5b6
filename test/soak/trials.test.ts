import { expect, test } from 'vitest';
import { checkCase } from '../../corpus/tools/validate.js';
import { shrinking } from './shrink.js';
import { corpusCaseOf, GROUPS, trialAt } from './trials.js';

test.each(GROUPS.booleans)('a case of %s repeats, and can be kept with its tolerance and precision', (family) => {
  const { name, draw } = trialAt(3, [family]);
  const drawing = draw();
  expect(draw()).toEqual(drawing);
  for (const check of ['combine', 'split', 'clip']) {
    const kept = JSON.parse(JSON.stringify(corpusCaseOf(name, drawing, check)));
    checkCase(kept, name);
    expect(kept.tolerance).toBe(drawing.tolerance);
    if (check === 'combine') expect(kept.precision).toBe(drawing.precision);
  }
});

test('shrinking keeps the fault and the tolerance, and drops the rest', () => {
  const operands = ['M0 0H1V1Z', 'M2 2H3V3ZM5 5H7V9Z'].map((d) => ({ d, fillRule: 'nonzero' }));
  const faultOf = (drawing) => (drawing.operands.some(({ d }) => d.includes('M5 5H7')) ? 'fault' : undefined);
  expect([...shrinking({ operands, tolerance: 1 }, faultOf)].at(-1)).toEqual({
    drawing: { operands: [{ d: 'M5 5H7', fillRule: 'nonzero' }], tolerance: 1 },
    fault: 'fault',
  });
});
