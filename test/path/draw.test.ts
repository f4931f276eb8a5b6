import { createCanvas, Path2D } from '@napi-rs/canvas';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { circle, drawPath, ellipse, nearestPoint, transformPath } from '../../src/index.js';
import { arcAbout, arcs, beziers, expectError, expectNear, reference, shares } from '../curve/support.js';
import { pathOf } from './support.js';

const BASIC = ['moveTo', 'lineTo', 'quadraticCurveTo', 'bezierCurveTo', 'closePath'];

function callsFor(path, extra = ['ellipse', 'arc']) {
  const calls = [];
  const methods = [...BASIC, ...extra].map((name) => [name, (...values) => calls.push([name, ...values])]);
  drawPath(Object.fromEntries(methods), path);
  return calls;
}

const namesFor = (path, extra?) => callsFor(path, extra).map(([name]) => name);

it('gives each segment its own method, and leaves the last line to closePath', () => {
  expect(callsFor('M0 0H4Q5 1 4 2C3 3 2 3 1 2ZM7 7H8')).toEqual([
    ['moveTo', 0, 0],
    ['lineTo', 4, 0],
    ['quadraticCurveTo', 5, 1, 4, 2],
    ['bezierCurveTo', 3, 3, 2, 3, 1, 2],
    ['closePath'],
    ['moveTo', 7, 7],
    ['lineTo', 8, 7],
  ]);
  expect(namesFor('M1 1Z')).toEqual(['moveTo', 'lineTo', 'closePath']);
  expect(callsFor(pathOf())).toEqual([]);
});

it('draws arcs as arcs, with whatever the context has', () => {
  expect(callsFor('M3 1A2 1 0 0 0 1 0')[1]).toEqual([
    'ellipse',
    ...[1, 1, 2, 1, 0, 0, -Math.PI / 2].map((n) => expect.closeTo(n, 12)),
    true,
  ]);
  expect(namesFor(circle(0, 0, 1), ['arc'])).toEqual(['moveTo', 'arc', 'arc', 'arc', 'arc', 'closePath']);
  expect(new Set(namesFor(ellipse(0, 0, 2, 1), ['arc']))).toEqual(new Set(['moveTo', 'bezierCurveTo', 'closePath']));
});

it('turns a rotated circle for `arc`, which has no rotation', () => {
  const curve = arcAbout([3, 4], 2, 2, 50, 20, -100);
  const [, [, x, y, radius, from, to, back]] = callsFor(pathOf(curve), ['arc']);
  expectNear([x + radius * Math.cos(from), y + radius * Math.sin(from)], curve.from);
  expectNear([x + radius * Math.cos(to), y + radius * Math.sin(to)], curve.to);
  expect(back).toBe(true);
});

it('avoids the arcs that single precision cannot place', () => {
  expect(namesFor('M0 0A1e9 1e9 0 0 1 100 0')).toEqual(['moveTo', 'bezierCurveTo']);
  expect(namesFor(pathOf(arcAbout([0, 0], 1, 1, 0, 10, 360)))).toEqual(['moveTo', 'ellipse', 'ellipse']);
  expect(new Set(namesFor(transformPath(circle(0, 0, 1), [1, 0, 0, 0, 0, 0])))).not.toContain('ellipse');
});

it('keeps within a millionth of the size of a curve of high degree', () => {
  fc.assert(
    fc.property(beziers(4, 20), (curve) => {
      const path = pathOf(curve);
      let from = curve[0];
      for (const [, a, b, c, d, e, f] of callsFor(path).slice(1)) {
        expect(nearestPoint(path, reference([from, [a, b], [c, d], [e, f]], 0.5)).distance).toBeLessThan(200e-6);
        from = [e, f];
      }
      expect(from).toEqual(curve.at(-1));
    }),
    { numRuns: 10 },
  );
});

it('paints on a canvas what a fine polyline through the curve paints', () => {
  const context = createCanvas(160, 160).getContext('2d');
  context.setTransform(0.5, 0, 0, 0.5, 80, 80);
  Object.assign(context, { lineWidth: 6, lineCap: 'round', lineJoin: 'round' });
  const painted = (shape) => {
    context.clearRect(-160, -160, 320, 320);
    context.stroke(shape);
    return context.getImageData(0, 0, 160, 160).data;
  };
  fc.assert(
    fc.property(fc.oneof(arcs, beziers(1, 9)), (curve) => {
      const [drawn, sampled] = [
        new Path2D(),
        new Path2D(
          `M${shares(300)
            .map((t) => reference(curve, t))
            .join('L')}`,
        ),
      ];
      drawPath(drawn, pathOf(curve));
      const [actual, expected] = [painted(drawn), painted(sampled)];
      expect(expected.some((value) => value > 0)).toBe(true);
      // An edge that is half a pixel out changes a pixel by half.
      expect(actual.reduce((worst, value, i) => Math.max(worst, Math.abs(value - expected[i])), 0)).toBeLessThan(128);
    }),
    { numRuns: 60 },
  );
});

it('draws nothing of a bad path, and tells swapped arguments', () => {
  const shape = new Path2D();
  expectError(() => drawPath(shape, 'M0 0H5L'), 'path-syntax', 'path:');
  expect(shape.toSVGString()).toBe('');
  expectError(() => drawPath('M0 0H5', shape), 'invalid-argument', 'context: expected an object with a moveTo method');
});
