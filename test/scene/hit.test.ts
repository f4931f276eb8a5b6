import { describe, expect, test } from 'vitest';
import {
  contains,
  type Matrix,
  nearestPoint,
  Scene,
  type Stroke,
  strokeContains,
  transformPath,
} from '../../src/index.js';
import { CIRCLE, randomPath, randomPoint, SQUARE } from '../hit/support.js';
import { pick, seeded } from '../support/random.js';

function randomShapes(count: number) {
  const random = seeded(count);
  return Array.from({ length: count }, () => {
    const transform: Matrix = [1, random() - 0.5, random() - 0.5, 1, ...randomPoint(random, 0, 80)];
    const stroke: Stroke = {
      width: 3 * random(),
      cap: pick(random, ['butt', 'round', 'square'] as const),
      join: pick(random, ['miter', 'round', 'bevel'] as const),
      miterLimit: 20,
      dashes: pick(random, [[], [3, 2]]),
      transform,
    };
    return { path: transformPath(randomPath(random, 1, 3), transform), fill: random() < 0.5, stroke };
  });
}

describe('hitTest', () => {
  test('lists the topmost first, through changes', () => {
    const scene = new Scene([SQUARE, CIRCLE, '', 'M20 20h1v1z']);
    expect(scene.hitTest([1, 1])).toEqual([1, 0]);
    scene.add({ path: SQUARE });
    scene.update(3, CIRCLE);
    scene.remove(1);
    expect(scene.hitTest([1, 1])).toEqual([4, 3, 0]);
    expect(scene.hitTest([20, 20])).toEqual([]);
    expect(new Scene().hitTest([0, 0])).toEqual([]);
  });

  test('hits only what is painted', () => {
    const stroke = { width: 2 };
    const scene = new Scene([
      SQUARE,
      { path: SQUARE, stroke },
      { path: SQUARE, fill: false, stroke },
      { path: SQUARE, fill: false },
    ]);
    expect(scene.hitTest([5, 5])).toEqual([1, 0]);
    expect(scene.hitTest([10, 5])).toEqual([2, 1, 0]);
    expect(scene.hitTest([11, 11])).toEqual([2, 1]);
  });

  test('takes the tolerance as a pick radius', () => {
    const scene = new Scene([SQUARE, { path: SQUARE, fill: false, stroke: { width: 2 } }]);
    expect([1.9, 2.1, 3.1].map((tolerance) => scene.hitTest([13, 5], { tolerance }))).toEqual([[], [1], [1, 0]]);
  });

  test('needs one path of every clip', () => {
    const scene = new Scene([
      { path: SQUARE, clips: [['M0 0H2V10H0Z', 'M8 0H10V10H8Z'], ['M0 0H10V5H0Z']] },
      { path: SQUARE, clips: [[]] },
    ]);
    expect([scene.hitTest([1, 1]), scene.hitTest([9, 1]), scene.hitTest([5, 1]), scene.hitTest([1, 9])]).toEqual([
      [0],
      [0],
      [],
      [],
    ]);
  });

  test('finds what testing every shape finds', () => {
    const shapes = randomShapes(100);
    const scene = new Scene(shapes);
    const random = seeded(1);
    for (let i = 0; i < 400; i++) {
      const point = randomPoint(random, -5, 95);
      const options = i % 4 === 0 ? { tolerance: 1 } : undefined;
      const isHit = shapes.map(
        ({ path, fill, stroke }) =>
          (fill && contains(path, point, options)) || strokeContains(path, point, stroke, options),
      );
      expect(scene.hitTest(point, options)).toEqual(isHit.flatMap((hit, id) => (hit ? [id] : [])).reverse());
    }
  });
});

describe('nearest', () => {
  test('finds the nearest path, the topmost of equals, within a limit', () => {
    const scene = new Scene([SQUARE, SQUARE, 'M20 0V10']);
    expect(scene.nearest([13, 5])).toEqual({ id: 1, point: [10, 5], distance: 3, contour: 0, segment: 1, t: 0.5 });
    expect(scene.nearest([13, 5], { maxDistance: 3 })?.id).toBe(1);
    expect(scene.nearest([13, 5], { maxDistance: 2.9 })).toBeUndefined();
    expect(new Scene(['']).nearest([0, 0])).toBeUndefined();
  });

  test('finds what measuring every shape finds', () => {
    const shapes = randomShapes(60);
    const scene = new Scene(shapes);
    const random = seeded(2);
    for (let i = 0; i < 50; i++) {
      const point = randomPoint(random, -50, 150);
      const distances = shapes.map(({ path }) => nearestPoint(path, point)?.distance ?? Infinity);
      const distance = Math.min(...distances);
      expect(scene.nearest(point)).toMatchObject({ id: distances.indexOf(distance), distance });
    }
  });
});

test('search covers a stroke out to its miters, and no farther', () => {
  // The half angle has a sine of 3/5, so the miter reaches x = 5.
  const scene = new Scene([{ path: 'M-8 -6L0 0L-8 6', stroke: { width: 6, miterLimit: 100 } }]);
  const from = (minX: number) => scene.search({ minX, minY: -1, maxX: 50, maxY: 1 });
  expect([from(4.99), from(5.01)]).toEqual([[0], []]);
});

test.each([
  [{ path: SQUARE, fill: 'red' }, 'shapes[1].fill: expected true or false'],
  [{ path: SQUARE, stroke: null }, 'shapes[1].stroke: expected an object'],
  [{ path: SQUARE, stroke: { width: -1 } }, 'shapes[1].stroke.width'],
  [{ path: SQUARE, clips: SQUARE }, 'shapes[1].clips: expected an array'],
  [{ path: SQUARE, clips: [SQUARE] }, 'shapes[1].clips[0]: expected an array'],
  [{ path: SQUARE, clips: [[SQUARE, 5]] }, 'shapes[1].clips[0][1]: expected a path'],
])('refuses the shape %j', (shape, message) => {
  expect(() => new Scene([SQUARE, shape as never])).toThrow(message);
});

test('point queries name what is wrong with their arguments', () => {
  const scene = new Scene();
  expect(() => scene.hitTest([Number.NaN, 0])).toThrow('point[0]');
  expect(() => scene.hitTest([0, 0], { tolerance: -1 })).toThrow('options.tolerance');
  expect(() => scene.nearest('0,0' as never)).toThrow('point: expected');
  expect(() => scene.nearest([0, 0], { maxDistance: -1 })).toThrow('options.maxDistance');
});
