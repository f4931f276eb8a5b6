import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { arcFromEndpoints } from '../../src/curve/arc.js';
import { pointAt } from '../../src/index.js';
import { arcs, expectNear, parameters, reference } from './support.js';

describe('arcFromEndpoints', () => {
  it.each([
    [false, true, -2],
    [false, false, 2],
    [true, true, -8],
    [true, false, 8],
  ])('with large %s and sweep %s passes through y = %d', (large, positive, y) => {
    expectNear(pointAt(arcFromEndpoints([-4, 0], [4, 0], 5, 5, 0, large, positive), 0.5), [0, y]);
  });

  it('recovers an arc from its ends', () => {
    const wellConditioned = arcs.filter(({ sweep }) => Math.abs((Math.abs(sweep) % 180) - 90) < 85);
    fc.assert(
      fc.property(wellConditioned, parameters, (arc, t) => {
        const { from, to, rx, ry, rotation, sweep } = arc;
        const found = arcFromEndpoints(from, to, rx, ry, rotation, Math.abs(sweep) > 180, sweep > 0);
        expectNear(pointAt(found, t), reference(arc, t), 1e-9);
      }),
    );
  });

  it('enlarges radii in proportion, ignores their signs, and makes a line of a zero one', () => {
    expect(arcFromEndpoints([0, 0], [8, 0], -2, 1, 0, false, true)).toMatchObject({ rx: 4, ry: 2, sweep: 180 });
    expect(arcFromEndpoints([0, 0], [8, 0], 0, 1, 0, false, true)).toHaveLength(2);
  });

  it('keeps the sag c² / 8r of a huge circle', () => {
    const [, y] = pointAt(arcFromEndpoints([0, 0], [2, 0], 1e12, 1e12, 0, false, false), 0.5);
    expect(Math.abs(y - 0.5e-12)).toBeLessThan(1e-15);
  });
});
