import { expect, test } from 'vitest';
import { contains, nearestPoint, parsePath, pathBounds, reverseCurve, transformPath } from '../../src/index.js';
import { filledSegments } from '../../src/path/contour.js';
import { isSliver } from '../../src/weld/sliver.js';
import { seeded } from '../support/random.js';

/** The verdicts on a loop as it is, backwards, and turned. */
function verdicts(d, tolerance) {
  const path = parsePath(d);
  const loop = filledSegments(path.contours[0]);
  const turned = filledSegments(transformPath(path, [0.6, 0.8, -0.8, 0.6, 3, 4]).contours[0]);
  return [loop, loop.map(reverseCurve).reverse(), turned].map((segments) => isSliver(segments, tolerance));
}

/** Each makes a loop whose widest disc has the diameter `w`, given one that is far thinner. */
const SHAPES = {
  strip: (w) => `M0 0H100V${w}H0Z`,
  wedge: (w) => `M0 0H100V${w}Z`,
  square: (w) => `M0 0H${w}V${w}H0Z`,
  circle: (w) => `M0 0A${w / 2} ${w / 2} 0 0 1 ${w} 0A${w / 2} ${w / 2} 0 0 1 0 0`,
  crescent: (w) => `M0 0Q50 60 100 0Q50 ${60 - 2 * w} 0 0`,
  'crescent in three parts': (w) => `M0 0Q12.5 15 25 22.5Q62.5 45 100 0Q50 ${60 - 2 * w} 0 0`,
  'half ring': (w) => `M-50 0A50 50 0 0 1 50 0H${50 - w}A${50 - w} ${50 - w} 0 0 0 ${w - 50} 0Z`,
  'hairline with a blob': (w, hair) => `M0 0H100V${hair}H${50 + w}V${w}H50V${hair}H0Z`,
  'curved hairline with a blob': (w, hair) =>
    `M-50 0A50 50 0 0 1 50 0V${w}H${50 - w}V0H${50 - hair}A${50 - hair} ${50 - hair} 0 0 0 ${hair - 50} 0Z`,
  // The disc touches only the four inner corners.
  cross: (w, _, s = w / Math.sqrt(8)) => `M${s} ${s}L0 9L${-s} ${s}L-9 0L${-s} ${-s}L0 -9L${s} ${-s}L9 0Z`,
};

test.each(Object.keys(SHAPES).flatMap((name) => [0.1, 1e-4, 2e-9].map((tolerance) => [name, tolerance])))(
  'a %s is a sliver at %d only if it is that thin all along',
  (name, tolerance) => {
    const shape = (width) => SHAPES[name](width * tolerance, tolerance / 50);
    for (const width of [0.05, 0.5, 0.98]) expect(verdicts(shape(width), tolerance)).toEqual([true, true, true]);
    for (const width of [1.45, 3, 40]) expect(verdicts(shape(width), tolerance)).toEqual([false, false, false]);
  },
);

test('random stars are judged as a search of their insides says', () => {
  const random = seeded(1);
  for (let run = 0; run < 30; run++) {
    const count = 2 * (3 + Math.floor(5 * random()));
    const corners = Array.from({ length: count }, (_, i) => {
      const [radius, angle] = [i % 2 ? 3 * random() + 1 : 0.1 + 0.5 * random(), (2 * Math.PI * i) / count];
      return [radius * Math.cos(angle), radius * Math.sin(angle)];
    });
    const path = parsePath(`M${corners.join('L')}Z`);
    const { minX, minY, maxX, maxY } = pathBounds(path);
    const step = 0.04;
    let deepest = 0;
    for (let x = minX; x < maxX; x += step) {
      for (let y = minY; y < maxY; y += step) {
        if (contains(path, [x, y])) deepest = Math.max(deepest, nearestPoint(path, [x, y]).distance);
      }
    }
    const loop = filledSegments(path.contours[0]);
    expect(isSliver(loop, 2 * (deepest + step))).toBe(true);
    expect(isSliver(loop, deepest / 0.7)).toBe(false);
  }
});
