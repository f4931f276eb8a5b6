import { expect, test, vi } from 'vitest';
import { area, roundPath } from '../../src/index.js';
import { segmentsOf } from '../path/support.js';

// No drawing is known to have a fault that nothing on the grid mends, so the check is made to see one at a node.
vi.mock('../../src/round/clean.js', async (original) => {
  const { faultsOf } = await original();
  const atNode = (cycles) => cycles.flat().filter(({ from }) => String(from) === '21,21');
  return {
    faultsOf: (cycles) => [
      ...faultsOf(cycles),
      ...atNode(cycles).map((fragment) => ({ fragment, point: fragment.from })),
    ],
  };
});

test('a fault that no cut mends is mended on a coarser grid, and other nodes stay', () => {
  const result = roundPath('M1 1H21V21H1Z', 0);
  const nodes = segmentsOf(result).map(([from]) => String(from));
  expect(nodes).not.toContain('21,21');
  expect(nodes).toContain('1,1');
  expect(Math.abs(area(result) - 400)).toBeLessThanOrEqual(41);
});
