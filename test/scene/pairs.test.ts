import fc from 'fast-check';
import { expect, test } from 'vitest';
import { intersectPaths, Scene } from '../../src/index.js';
import { randoms } from '../intersect/support.js';

test('ids follow paint order and are never reused', () => {
  const scene = new Scene(['M0 0H10', '', { path: 'M5 -5V5' }]);
  expect(scene.intersections()).toMatchObject([{ id1: 0, id2: 2, kind: 'cross', point: [5, 0] }]);
  expect([scene.remove(2), scene.remove(2), scene.remove(9)]).toEqual([true, false, false]);
  expect(scene.add('M10 0V5')).toBe(3);
  scene.update(1, 'M2 0H4');
  expect(scene.intersections().map(({ id1, id2, kind }) => [id1, id2, kind])).toEqual([
    [0, 1, 'overlap'],
    [0, 3, 'touch'],
  ]);
  expect(scene.search({ minX: 3, minY: -1, maxX: 5, maxY: 1 })).toEqual([0, 1]);
});

test('a refused update leaves the scene as it was', () => {
  const scene = new Scene(['M0 0H10']);
  expect(() => scene.update(0, 'M0 0H')).toThrow(/shape/);
  expect(() => scene.update(4, 'M0 0H1')).toThrow(/no shape 4/);
  expect(scene.intersecting('M5 -5V5')).toMatchObject([{ id: 0, point: [5, 0] }]);
});

test('a tolerance reaches across the gap between boxes', () => {
  const scene = new Scene(['M0 0H10', 'M5 0.5V5']);
  expect(scene.intersections()).toEqual([]);
  expect(scene.intersections({ tolerance: 0.6 })).toMatchObject([{ kind: 'touch', point: [5, 0] }]);
});

test('after any edits, the index finds what comparing every pair finds', () => {
  fc.assert(
    fc.property(randoms, (random) => {
      const below = (count) => Math.floor(random() * count);
      const step = () => `${below(7) - 3} ${below(7) - 3}`;
      const shape = () => `M${below(12)} ${below(12)}c${step()} ${step()} ${step()}${below(2) ? `l${step()}z` : ''}`;
      const shapes = Array.from({ length: 40 }, shape);
      const scene = new Scene(shapes);
      for (let edit = 0; edit < 10; edit++) {
        const added = shape();
        shapes[scene.add(added)] = added;
        shapes[edit] = shape();
        scene.update(edit, shapes[edit]);
        scene.remove(edit + 20);
        shapes[edit + 20] = '';
      }
      const against = (probe, tag) => shapes.flatMap((d, id) => intersectPaths(probe, d).map((hit) => tag(hit, id)));
      const all = shapes.flatMap((d, id1) => against(d, (hit, id2) => ({ ...hit, id1, id2 })));
      expect(scene.intersections()).toEqual(all.filter(({ id1, id2 }) => id1 < id2));
      const probe = shape();
      expect(scene.intersecting(probe)).toEqual(against(probe, (hit, id) => ({ ...hit, id })));
    }),
    { numRuns: 10 },
  );
});
