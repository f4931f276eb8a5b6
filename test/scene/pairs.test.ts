import fc from 'fast-check';
import { expect, test } from 'vitest';
import { intersectPaths, Scene, transformPath } from '../../src/index.js';
import { randoms, similarity } from '../intersect/support.js';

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

test('a bad shape is named by its place among the others', () => {
  expect(() => new Scene(new Set(['M0 0H1', 'M0 1H1', 'M0 0L']))).toThrow(/^shapes\[2\]: /);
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

/** Shapes around a few centres, most of them nested or parallel, and some touching or crossing their neighbours. */
function nests(random) {
  const pick = (items) => items[Math.floor(random() * items.length)];
  const families = [
    (r) => `m${r} 0a${r} ${r} 0 0 1 ${-2 * r} 0a${r} ${r} 0 0 1 ${2 * r} 0z`,
    (r) => `m${r} 0a${r} ${r} 0 1 1 ${-r} ${-r}`,
    (r) => `m${r} 0a${r} ${r / 2} 0 1 0 ${-r} ${r / 2}z`,
    (r) => `m${-r} ${-r}h${2 * r}v${2 * r}h${-2 * r}z`,
    (r) => `m${r} 0c0 ${2 * r} ${-2 * r} ${r} ${-2 * r} 0q${r} ${-2 * r} ${2 * r} 0z`,
    (r) => `m${r - 60} -50l99 99h.5l-99 -99z`,
    (r) => `m${-r} ${-r}h${2 * r}v${2 * r}h${-2 * r}zm${r - 2} ${r - 2}v4h4z`,
  ];
  const [usual, unusual] = [pick(families), pick(families)];
  return Array.from({ length: 60 }, () => {
    const isUsual = random() < 0.85;
    const centre = isUsual ? '0 0' : pick(['0 0', '1 0', '20 0', '3 4']);
    return `M${centre}${(isUsual ? usual : unusual)(1 + Math.floor(80 * random()))}`;
  });
}

test('among nested and parallel shapes too, each pair gets what `intersectPaths` gives it', () => {
  fc.assert(
    fc.property(randoms, (random) => {
      const matrix = similarity(random);
      const paths = nests(random).map((d) => transformPath(d, matrix));
      const options = { tolerance: random() < 0.5 ? undefined : 1.5 * random() };
      const all = paths.flatMap((a, id1) =>
        paths.flatMap((b, id2) =>
          id1 < id2 ? intersectPaths(a, b, options).map((hit) => ({ ...hit, id1, id2 })) : [],
        ),
      );
      const shapes = paths.map((path) => (random() < 0.2 ? { path, stroke: { width: 20 * random() } } : path));
      expect(new Scene(shapes).intersections(options)).toEqual(all);
    }),
    { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 25) },
  );
});

test.each([0, 1, 8, 9, 64, 65, 513, 1500])(
  'a scene made of %i shapes finds them, and can be emptied and refilled',
  (count) => {
    // On a grid, so that many boxes have the same centre along each axis.
    const corners = Array.from({ length: count }, (_, i) => [(7 * i) % 23, (5 * i) % 11]);
    const shapes = corners.map(([x, y]) => `M${x} ${y}l.5 .5`);
    const box = { minX: 0, minY: 0, maxX: 9.75, maxY: 4.75 };
    const expected = corners.flatMap(([x, y], id) => (x < 10 && y < 5 ? [id] : []));
    const scene = new Scene(shapes);
    expect(scene.search(box)).toEqual(expected);
    for (const id of shapes.keys()) scene.remove(id);
    expect(scene.search(box)).toEqual([]);
    for (const shape of shapes) scene.add(shape);
    expect(scene.search(box)).toEqual(expected.map((id) => id + count));
  },
);
