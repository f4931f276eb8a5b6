// Two brute forces that share no code with `select`: Skia's pixels for curves and strokes, and a lattice for exact contacts.
import { createCanvas, Path2D } from '@napi-rs/canvas';
import { expect, test } from 'vitest';
import { formatPath, Scene } from '../../src/index.js';
import { randomData, randomPoint, turnsAround } from '../hit/support.js';
import { below, pick, seeded, several } from '../support/random.js';

const SEED = Number(process.env.SEED ?? 1);
const RUNS = Number(process.env.RUNS ?? 200);
const MODES = ['touching', 'enclosed'];

/** The picture shows the square from -15 to 25. */
const PIXELS = 320;
const SCALE = PIXELS / 40;
const context = createCanvas(PIXELS, PIXELS).getContext('2d');

function alphaOf(draw): Uint8Array {
  context.clearRect(0, 0, PIXELS, PIXELS);
  context.save();
  context.setTransform(SCALE, 0, 0, SCALE, 15 * SCALE, 15 * SCALE);
  draw();
  context.restore();
  const { data } = context.getImageData(0, 0, PIXELS, PIXELS);
  const alpha = new Uint8Array(PIXELS * PIXELS);
  for (let i = 0; i < alpha.length; i++) alpha[i] = data[4 * i + 3];
  return alpha;
}

function traceOutline(data: string, pixels: number): void {
  Object.assign(context, { lineWidth: pixels / SCALE, lineJoin: 'round', lineCap: 'round' });
  context.stroke(new Path2D(`${data}Z`));
}

/** Each dash is made longer at both ends by `extra`. */
function drawShape({ path, fill, fillRule, stroke }, extra: number): void {
  if (fill) {
    context.fill(new Path2D(path), fillRule);
    traceOutline(path, 0.5);
  }
  if (!stroke) return;
  const { width: lineWidth, cap: lineCap, join: lineJoin, dashes, transform } = stroke;
  Object.assign(context, { lineWidth, lineCap, lineJoin, miterLimit: 4 });
  context.setLineDash(dashes.map((length, i) => length + (i === 0 ? 2 : -2) * extra));
  context.lineDashOffset = extra;
  context.transform(...transform);
  context.stroke(new Path2D(path).transform({ a: 1 / transform[0], b: 0, c: 0, d: 1 / transform[3], e: 0, f: 0 }));
}

function randomShape(random) {
  const stroke = {
    width: 0.4 + 2 * random(),
    cap: pick(random, ['butt', 'round', 'square']),
    join: pick(random, ['miter', 'round', 'bevel']),
    dashes: pick(random, [[], [], [1 + 2 * random(), 1 + 4 * random()]]),
    transform: pick(
      random,
      [1, 1, 0.5, 1.5].map((stretch) => [stretch, 0, 0, 1, 0, 0]),
    ),
  };
  const paint = pick(random, [
    { fill: true },
    { fill: true, stroke },
    { fill: false, stroke },
    { fill: false, stroke },
  ]);
  const clips = several(pick(random, [0, 0, 1, 2]), () => [randomData(random, 4)]);
  return {
    path: randomData(random, 1 + below(random, 3)),
    fillRule: pick(random, ['nonzero', 'evenodd']),
    clips,
    ...paint,
  };
}

/** Small ones near the shapes, and large ones round them. */
function randomRegion(random) {
  const size = pick(random, [0.5, 2, 8, 12]);
  const [x, y] = size > 4 ? randomPoint(random, 3, 7) : randomPoint(random, -1, 11);
  const [rx, ry] = several(2, () => size * (0.6 + 0.4 * random()));
  const box = { minX: x - rx, minY: y - ry, maxX: x + rx, maxY: y + ry };
  const laps = pick(random, [1, 2]);
  const corners = several(11, (_, i) => {
    const [angle, radius] = [(2 * Math.PI * laps * i) / 11, size * (0.6 + 0.6 * random())];
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });
  return pick(random, [
    { region: box, data: `M${box.minX} ${box.minY}H${box.maxX}V${box.maxY}H${box.minX}` },
    { data: `M${corners.join('L')}` },
    { data: `M${x - rx} ${y}a${rx} ${ry} 0 0 1 ${2 * rx} 0a${rx} ${ry} 0 0 1 ${-2 * rx} 0` },
  ]);
}

test('agrees with the pixels that Skia paints, wherever those are clear of the region’s outline', () => {
  const random = seeded(SEED);
  const shapes = several(Math.ceil(RUNS / 4), () => randomShape(random));
  const scene = new Scene(shapes);
  const painted = shapes.map((shape) => {
    // Skia measures curves a little short, so only what holds for longer and shorter dashes too is trusted.
    const extras = shape.stroke?.dashes.length ? [-0.2, 0, 0.2] : [0];
    const pictures = extras.map((extra) => alphaOf(() => drawShape(shape, extra)));
    const masks = shape.clips.map(([clip]) => alphaOf(() => context.fill(new Path2D(clip), shape.fillRule)));
    // A spike of a clip can be too thin to colour a pixel.
    const rims = shape.clips.map(([clip]) => alphaOf(() => traceOutline(clip, 1)));
    const mayShow = (i) => pictures.some((own) => own[i] > 0) && masks.every((mask, k) => mask[i] + rims[k][i] > 0);
    const alpha = [...pictures, ...masks].reduce((least, next) => least.map((value, i) => Math.min(value, next[i])));
    const pixels = [];
    for (let i = 0; i < alpha.length; i++) if (mayShow(i)) pixels.push(i);
    return { pixels, isFaint: !pixels.some((i) => alpha[i] === 255), alpha };
  });
  const counts = { touching: [0, 0], enclosed: [0, 0] };
  for (let run = 0; run < 60; run++) {
    const { data, region = data } = randomRegion(random);
    const fillRule = pick(random, ['nonzero', 'evenodd']);
    const inside = alphaOf(() => context.fill(new Path2D(data), fillRule));
    const edge = alphaOf(() => traceOutline(data, 3));
    for (const mode of MODES) {
      const selected = scene.select(region, { mode, fillRule });
      const isTelling = (i) => inside[i] > 0 === (mode === 'touching');
      painted.forEach(({ pixels, alpha, isFaint }, id) => {
        const surely = pixels.some((i) => isTelling(i) && edge[i] === 0 && alpha[i] > 160);
        if (!surely && (isFaint || pixels.some((i) => isTelling(i) || edge[i] > 0))) return;
        const expected = surely === (mode === 'touching');
        counts[mode][+expected]++;
        if (selected.includes(id) !== expected)
          expect.fail(JSON.stringify({ mode, expected, data, fillRule, shape: shapes[id] }));
      });
    }
  }
  expect(Math.min(...counts.touching, ...counts.enclosed)).toBeGreaterThan(RUNS);
});

/** Upright steps between whole numbers, which may run over and along each other. */
function randomSteps(random, from: number, size: number) {
  const stops = several(2 + below(random, 2), () => several(2, () => from + below(random, size + 1)));
  return stops.flatMap(([x, y], i) => [
    [x, y],
    [stops[(i + 1) % stops.length][0], y],
  ]);
}

function gapToSteps(corners, [x, y]): number {
  const gaps = corners.map(([ax, ay], i) => {
    const [bx, by] = corners[(i + 1) % corners.length];
    return Math.max(Math.min(ax, bx) - x, x - Math.max(ax, bx), Math.min(ay, by) - y, y - Math.max(ay, by), 0);
  });
  return Math.min(...gaps);
}

test('agrees with a lattice on outlines that lie on each other', () => {
  const random = seeded(SEED);
  // A point of every corner, edge and cell of the grid.
  const lattice = several(21 * 21, (_, i) => [(i % 21) / 2 - 1, Math.floor(i / 21) / 2 - 1]);
  const covers = (corners, fillRule, point) =>
    gapToSteps(corners, point) === 0 || turnsAround(corners, point) % (fillRule === 'evenodd' ? 2 : Infinity) !== 0;
  const dataOf = (corners) => formatPath(`M${corners.join('L')}Z`);
  const shapes = several(60, () => {
    const corners = randomSteps(random, 1 + below(random, 4), 3);
    const fillRule = pick(random, ['nonzero', 'evenodd']);
    return { path: dataOf(corners), fillRule, points: lattice.filter((point) => covers(corners, fillRule, point)) };
  });
  const scene = new Scene(shapes);
  let enclosed = 0;
  for (let run = 0; run < RUNS; run++) {
    const corners = randomSteps(random, 0, 8);
    const fillRule = pick(random, ['nonzero', 'evenodd']);
    const inside = new Set(lattice.filter((point) => covers(corners, fillRule, point)));
    const [touching, within] = ['some', 'every'].map((quantifier) =>
      shapes.flatMap(({ points }, id) => (points[quantifier]((point) => inside.has(point)) ? [id] : [])),
    );
    const found = MODES.map((mode) => scene.select(dataOf(corners), { mode, fillRule }));
    expect(found, `${dataOf(corners)}, ${fillRule}`).toEqual([touching, within]);
    enclosed += within.length;
  }
  expect(enclosed).toBeGreaterThan(RUNS);
});
