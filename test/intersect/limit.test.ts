import { describe, expect, test } from 'vitest';
import { clip, intersectPaths, Scene, selfIntersections } from '../../src/index.js';
import { gathered } from '../../src/intersect/tally.js';

const rows = [1, 2, 3, 4].map((y) => `M0 ${y}H9`);
const columns = [1, 2, 3, 4, 5, 6].map((x) => `M${x} 0V9`);
const cubics = [...rows, ...columns].map((line) => line.replace('H9', 'c3 0 6 0 9 0').replace('V9', 'c0 3 0 6 0 9'));
const stubs = columns.map((line) => line.replace('V9', 'V1'));
const refusal = (message) =>
  expect.objectContaining({ code: 'limit-exceeded', message: expect.stringMatching(message) });

describe.each([
  ['intersectPaths', 24, (options) => intersectPaths(rows.join(''), columns.join(''), options).length],
  ['intersectPaths on two lone curves', 1, (options) => intersectPaths(rows[0], columns[0], options).length],
  ['intersectPaths on touches', 6, (options) => intersectPaths(rows[0], stubs.join(''), options).length],
  ['intersectPaths on an overlap in parts', 1, (options) => intersectPaths('M0 0H1H2H3', 'M0 0H3', options).length],
  ['selfIntersections', 24, (options) => selfIntersections([...rows, ...columns].join(''), options).length],
  ['selfIntersections with joints', 1, (options) => selfIntersections('M0 0L9 9H0L9 0Z', options).length],
  ['a scene of lines', 24, (options) => new Scene([...rows, ...columns]).intersections(options).length],
  ['a scene of cubics', 24, (options) => new Scene(cubics).intersections(options).length],
  ['a scene of paths', 24, (options) => new Scene([rows.join(''), ...columns]).intersections(options).length],
  ['a probe', 24, (options) => new Scene(columns).intersecting(rows.join(''), options).length],
  ['clip', 8, (options) => 2 * clip(rows.join(''), 'M1 0H2V9H1Z', options).contours.length],
])('%s', (_, count, hits) => {
  test('answers up to the limit', () => {
    expect([count, Infinity, undefined].map((maxCrossings) => hits({ maxCrossings }))).toEqual([count, count, count]);
  });

  test('refuses one more', () => {
    expect(() => hits({ maxCrossings: count - 1 })).toThrow(refusal(`more than ${count - 1} times.*maxCrossings`));
  });

  test.each([-1, Number.NaN, '9'])('rejects a limit of %s', (maxCrossings) => {
    expect(() => hits({ maxCrossings })).toThrow(/^options\.maxCrossings: /);
  });
});

describe('a search for millions', () => {
  const millions = (count, kept) => (found, tally) => {
    for (let i = 0; i < count; i++) if (tally.keeps(1e6)) kept.push(found.push(i));
  };

  test('gives all of them once', () => {
    expect(gathered(5e6, millions(5, []))).toEqual([0, 1, 2, 3, 4]);
  });

  test('keeps few before it is refused', () => {
    const kept = [];
    expect(() => gathered(2e7, millions(21, kept))).toThrow(refusal('more than 20000000 times'));
    expect(kept).toHaveLength(1);
  });

  test('is refused for the memory of contacts that are no crossings, unless the limit is raised', () => {
    const search = (found, tally) => tally.keeps(0, 3e7) && found.push('all');
    expect(() => gathered(2e7, search)).toThrow(refusal('touch or overlap too often'));
    expect(gathered(3e7, search)).toEqual(['all']);
  });
});
