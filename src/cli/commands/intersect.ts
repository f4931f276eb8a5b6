import { partOf } from '../../curve/operations.js';
import type { Curve, Point } from '../../curve/types.js';
import { intersectPaths, type PathHit, type PathPlace, selfIntersections } from '../../intersect/index.js';
import { type CrossingOptions, crossingLimit } from '../../intersect/limit.js';
import { gathered } from '../../intersect/tally.js';
import { chainPath, drawnSegments } from '../../path/contour.js';
import type { Path } from '../../path/types.js';
import { Scene } from '../../scene/index.js';
import { optionsOf } from '../arguments.js';
import type { Job, Result } from '../command.js';
import type { Input } from '../input/types.js';
import { printable } from '../log.js';
import { readable, rounded, table } from '../output/format.js';
import { colorAt, type Overlay, PIN_COLORS, type Picture, type Pin } from '../output/picture.js';

/** A hit between a shape of the first input and one of the second, which may be the same input. */
interface Contact {
  readonly hit: PathHit;
  readonly shape1: number;
  readonly shape2: number;
}

/** The table is for finding a place; JSON has the parameters in full. */
const PARAMETER_DECIMALS = 6;

export function runIntersect({ inputs, settings }: Job): Result {
  const { precision } = settings;
  const [a, b = a] = inputs;
  const contacts = a === b ? contactsWithin(a, optionsOf(settings)) : contactsBetween(a, b, optionsOf(settings));
  return {
    isGeometry: false,
    lines: () => (contacts.length > 0 ? table(rowsOf(contacts, a, b, precision)) : ['no contacts']),
    json: () =>
      contacts.map(({ hit, shape1, shape2 }) => ({
        ...((a.drawing || b.drawing) && {
          id1: a.shapes[shape1].id ?? null,
          id2: b.shapes[shape2].id ?? null,
          shape1: a.shapes[shape1].index,
          shape2: b.shapes[shape2].index,
        }),
        ...roundedPlace(hit, precision),
        ...(hit.kind === 'overlap' && { end: roundedPlace(hit.end, precision) }),
      })),
    picture: () => pictureOf(contacts, a, b),
  };
}

/** Between its shapes or, if it is a single shape, with itself. */
function contactsWithin({ shapes }: Input, options: CrossingOptions): Contact[] {
  if (shapes.length === 1) {
    return selfIntersections(shapes[0].path, options).map((hit) => ({ hit, shape1: 0, shape2: 0 }));
  }
  const hits = new Scene(shapes.map(({ path }) => path)).intersections(options);
  return hits.map(({ id1, id2, ...hit }) => ({ hit, shape1: id1, shape2: id2 }));
}

function contactsBetween(a: Input, b: Input, options: CrossingOptions): Contact[] {
  if (a.shapes.length === 1 && b.shapes.length === 1) {
    return intersectPaths(a.shapes[0].path, b.shapes[0].path, options).map((hit) => ({ hit, shape1: 0, shape2: 0 }));
  }
  const scene = new Scene(b.shapes.map(({ path }) => path));
  return gathered(crossingLimit(options), (contacts, tally) => {
    for (const [shape1, { path }] of a.shapes.entries()) {
      const hits = scene.intersecting(path, options);
      if (tally.keepsHits(hits)) for (const { id, ...hit } of hits) contacts.push({ hit, shape1, shape2: id });
    }
  });
}

function roundedPlace<P extends PathPlace>(place: P, precision: number | undefined): P {
  return { ...place, point: place.point.map((value) => rounded(value, precision)) };
}

function rowsOf(contacts: readonly Contact[], a: Input, b: Input, precision: number | undefined): string[][] {
  const named = Boolean(a.drawing || b.drawing);
  const coordinates = (point: Point) => point.map((value) => readable(value, precision));
  const position = (contour: number, segment: number, t: number) =>
    `${contour}:${segment} t=${readable(t, PARAMETER_DECIMALS)}`;
  const rows = contacts.map(({ hit, shape1, shape2 }) => [
    hit.kind,
    ...(named ? [a.shapes[shape1].name, b.shapes[shape2].name].map(printable) : []),
    ...coordinates(hit.point),
    position(hit.contour1, hit.segment1, hit.t1),
    position(hit.contour2, hit.segment2, hit.t2),
    ...(hit.kind === 'overlap' ? [coordinates(hit.end.point).join(' ')] : []),
  ]);
  const until = contacts.some(({ hit }) => hit.kind === 'overlap') ? ['until'] : [];
  return [['kind', ...(named ? ['first', 'second'] : []), 'x', 'y', 'on first', 'on second', ...until], ...rows];
}

function pictureOf(contacts: readonly Contact[], a: Input, b: Input): Picture {
  const overlays: Overlay[] = [];
  const pins: Pin[] = [];
  for (const { hit, shape1 } of contacts) {
    const { kind } = hit;
    for (const { point } of kind === 'overlap' ? [hit, hit.end] : [hit]) {
      pins.push({ point, kind, title: `${kind} at ${point.map((value) => readable(value)).join(', ')}` });
    }
    if (kind === 'overlap') {
      overlays.push({ path: stretchOf(a.shapes[shape1].path, hit, hit.end), look: 'band', color: PIN_COLORS.overlap });
    }
  }
  for (const [side, input] of (a === b ? [a] : [a, b]).entries()) {
    for (const [i, { path, fill, name }] of input.shapes.entries()) {
      const look = fill && input.drawing ? 'tinted' : 'line';
      overlays.push({ path, look, color: colorAt(a === b ? i : side), title: name });
    }
  }
  return { overlays, pins };
}

/** The part of the first path from one place to another, which may lie past the start of a closed contour. */
function stretchOf(path: Path, from: PathPlace, to: PathPlace): Path {
  const all = drawnSegments(path.contours[from.contour1]);
  const wraps = to.segment1 < from.segment1 || (to.segment1 === from.segment1 && to.t1 <= from.t1);
  const last = to.segment1 + (wraps ? all.length : 0);
  const segments: Curve[] = [];
  for (let i = from.segment1; i <= last; i++) {
    segments.push(partOf(all[i % all.length], i === from.segment1 ? from.t1 : 0, i === last ? to.t1 : 1));
  }
  return chainPath(segments, false);
}
