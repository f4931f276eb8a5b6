import { describe, expect, test } from 'vitest';
import { contains, intersectPaths, nearestPoint, polygon, rect, Scene, strokeContains } from '../../src/index.js';
import { expectError } from '../curve/support.js';
import { SQUARE } from '../hit/support.js';

/** A regular polygon of radius 10 about the origin. */
const disc = (sides) =>
  polygon(Array.from({ length: sides }, (_, i) => [Math.cos, Math.sin].map((f) => 10 * f((2 * Math.PI * i) / sides))));

function editInPlace(path, move): void {
  for (const point of new Set(path.contours[0].segments.flat())) Object.assign(point, move(point));
}

const toTheRight = ([x, y]) => [x + 100, y];
const around = (x, y) => ({ minX: x - 1, minY: y - 1, maxX: x + 1, maxY: y + 1 });

test('get gives the shape as it was given', () => {
  const shape = { path: SQUARE, name: 'mine' };
  const scene = new Scene([SQUARE, shape, '']);
  expect([0, 2].map((id) => scene.get(id))).toEqual([SQUARE, '']);
  expect(scene.get(1)).toBe(shape);
  scene.update(0, shape);
  scene.remove(1);
  expect([0, 1, 3, -1, 0.5, 'length'].map((id) => scene.get(id))).toEqual([shape, ...new Array(5).fill(undefined)]);
});

test('intersecting leaves out the shapes that it is told to', () => {
  const scene = new Scene([SQUARE, 'M5 -5V5', 'M-5 5H5']);
  const ids = (exclude) => scene.intersecting(SQUARE, { exclude }).map(({ id }) => id);
  expect([undefined, 0, [0, 2], new Set([1, 7])].map(ids)).toEqual([[0, 1, 2], [1, 2], [1], [0, 2]]);
  for (const wrong of ['0', [0.5], null, {}]) expectError(() => ids(wrong), 'invalid-argument', 'options.exclude:');
});

test('a shape’s properties are refused as an argument of their own', () => {
  const scene = new Scene([SQUARE]);
  expectError(() => new Scene([SQUARE], { fillRule: 'evenodd' }), 'invalid-argument', '{ path, fillRule }');
  expectError(() => scene.add(SQUARE, { stroke: {} }), 'invalid-argument', '{ path, stroke }');
  expectError(() => scene.update(0, SQUARE, { fill: false }), 'invalid-argument', '{ path, fill }');
  expect([SQUARE, SQUARE].map(scene.add, scene)).toEqual([1, 2]);
});

describe.each([4, 40, 400])('a path of %d segments that is edited in place', (sides) => {
  const answersAt = (scene, x) => [
    scene.hitTest([x, 0]).length,
    scene.select(around(x + 10, 0)).length,
    scene.intersecting(`M${x} 0.1h20`).length,
    Number(scene.nearest([x + 11, 0], { maxDistance: 2 }) !== undefined),
  ];

  test.each([
    ['update', (scene, shape) => scene.update(0, shape)],
    ['add', (scene, shape) => void (scene.remove(0) && scene.add(shape))],
    ['a new scene', (_, shape) => new Scene([shape])],
  ])('is seen by %s', (_, tell) => {
    for (const shapeOf of [(path) => path, (path) => ({ path, stroke: {} })]) {
      const path = disc(sides);
      const scene = new Scene([shapeOf(path)]);
      expect([answersAt(scene, 0), answersAt(scene, 100)]).toEqual([
        [1, 1, 1, 1],
        [0, 0, 0, 0],
      ]);
      editInPlace(path, toTheRight);
      const told = tell(scene, shapeOf(path)) ?? scene;
      expect([answersAt(told, 0), answersAt(told, 100)]).toEqual([
        [0, 0, 0, 0],
        [1, 1, 1, 1],
      ]);
    }
  });

  test('is then seen by every function', () => {
    const path = disc(sides);
    const scene = new Scene([path]);
    const answers = (of) => [
      contains(of, [15, 0]),
      nearestPoint(of, [30, 0]).distance,
      intersectPaths(of, 'M15 0.1H30').length,
      strokeContains(of, [-20, 0], { dashes: [40, 1000], cap: 'round' }),
      strokeContains(of, [0, 20], { dashes: [40, 1000], cap: 'round' }),
    ];
    answers(path);
    strokeContains(path, [10, 0], { dashes: [40, 1000] });
    editInPlace(path, ([x, y]) => [2 * x, 2 * y]);
    scene.update(0, path);
    // The dash ends between a quarter and a half of the way round.
    expect(answers(path)).toEqual([true, 10, 1, false, true]);
  });

  test('is seen as a clip', () => {
    const clip = disc(sides);
    const shape = { path: rect(-50, -50, 200, 100), clips: [[clip]] };
    const scene = new Scene([shape]);
    const answers = () => [0, 100].map((x) => [scene.hitTest([x, 0]).length, scene.select(around(x, 0)).length]);
    expect(answers()).toEqual([
      [1, 1],
      [0, 0],
    ]);
    editInPlace(clip, toTheRight);
    scene.update(0, shape);
    expect(answers()).toEqual([
      [0, 0],
      [1, 1],
    ]);
  });

  test('is seen as a probe', () => {
    const path = disc(sides);
    const scene = new Scene(['M100 0.1H120']);
    expect(scene.intersecting(path)).toEqual([]);
    editInPlace(path, toTheRight);
    expect(scene.intersecting(path)).toHaveLength(1);
  });

  test('is checked again', () => {
    const path = disc(sides);
    const scene = new Scene([path]);
    scene.hitTest([0, 0]);
    editInPlace(path, () => [Number.NaN, 0]);
    expectError(() => scene.update(0, path), 'non-finite', 'shape.contours[0]');
  });
});
