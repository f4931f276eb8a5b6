// The raw outline of a stroke or an offset: closed chains that wind positively round just what the pen covers.
//
// With round joins and caps, the plain parallel winds round a point once for each part of the path in the pen's disc
// about it. So only near a bare place, a butt end or a bevel, must the sides trace what the bar really sweeps.
import { addPoint, emptyBox, longerSide } from '../curve/box.js';
import { endHeading } from '../curve/heading.js';
import { endOf, partOf, reversedChain, startOf } from '../curve/operations.js';
import { type Curve, isArc, type Point } from '../curve/types.js';
import { cross, dot, opposite } from '../curve/vector.js';
import { boundsOf } from '../path/measure.js';
import { isOuter, miterOf, roundRim, squareRim } from '../pen/joins.js';
import type { Pen } from '../pen/pen.js';
import type { Trail } from '../pen/trails.js';
import { lineTo } from './chain.js';
import { addCorner, addSmoothJoint } from './corners.js';
import type { Drafting } from './drafting.js';
import { sideOf } from './sides.js';

/** A trail with the headings at the start and the end of each segment in turn. */
export interface Course extends Trail {
  readonly headings: readonly Point[];
}

export function courseOf({ segments: all, closed }: Trail, slack: number): Course {
  const segments: Curve[] = [];
  const headings: Point[] = [];
  const add = (segment: Curve) => {
    const leaving = endHeading(segment, 0, slack);
    const arriving = endHeading(segment, 1, slack);
    if (!leaving || !arriving) return;
    segments.push(segment);
    headings.push(leaving, arriving);
  };
  for (const segment of all) {
    // An arc whose ends nearly meet swings round if one of them is moved.
    if (isArc(segment) && Math.abs(segment.sweep) > 270)
      [partOf(segment, 0, 0.5), partOf(segment, 0.5, 1)].forEach(add);
    else add(segment);
  }
  return { segments, closed, headings };
}

export function backwards({ segments, closed, headings }: Course): Course {
  return { segments: reversedChain(segments), closed, headings: headings.map(opposite).reverse() };
}

/** Adds the course's butt ends and bevels, on the right or on both sides, to a list. */
export function addBarePlaces(places: Point[], course: Course, pen: Pen, slack: number, bothSides: boolean): void {
  const { segments, closed, headings } = course;
  if (!closed && pen.cap === 'butt') places.push(startOf(segments[0]), endOf(segments[segments.length - 1]));
  if (pen.join === 'round') return;
  for (let i = closed ? 0 : 1; i < segments.length; i++) {
    const incoming = headings[(2 * i || headings.length) - 1];
    const outgoing = headings[2 * i];
    const isSmooth = dot(incoming, outgoing) > 0 && pen.radius * Math.abs(cross(incoming, outgoing)) <= slack;
    if (isSmooth || miterOf(pen, incoming, outgoing) || !(bothSides || isOuter(incoming, outgoing))) continue;
    places.push(startOf(segments[i]));
  }
}

/** Adds what the pen draws along a course to the raw outline. */
export function addStroke(course: Course, drafting: Drafting, startCap: Pen['cap'], endCap: Pen['cap']): void {
  const { segments, closed, headings } = course;
  const right = rightSideOf(course, drafting);
  const left = rightSideOf(backwards(course), drafting);
  if (closed) {
    drafting.raw.push(right, left);
    // A contour that lies wholly in the disc has no ends there, and counts for nothing.
    if (drafting.bare.isEmpty && fitsInPen(course, drafting))
      addDot(startOf(segments[0]), headings[0], 'round', drafting);
    return;
  }
  addCap(right, left, endOf(segments[segments.length - 1]), headings[headings.length - 1], endCap, drafting);
  addCap(left, right, startOf(segments[0]), opposite(headings[0]), startCap, drafting);
  drafting.raw.push(right.concat(left));
}

/** Two caps back to back. */
export function addDot(centre: Point, heading: Point, cap: Pen['cap'], { pen, raw }: Drafting): void {
  if (cap === 'butt') return;
  const back = opposite(heading);
  if (cap === 'round') {
    raw.push([roundRim(centre, heading, back, pen.radius, 1), roundRim(centre, back, heading, pen.radius, 1)]);
    return;
  }
  const corners = [heading, back].flatMap((outward) => squareRim(centre, outward, pen.radius).slice(1, 3));
  raw.push(corners.map((corner, i) => [corner, corners[(i + 1) % 4]]));
}

/** Whether a closed course may lie within one position of the pen's disc. */
export function fitsInPen(course: Course, { pen, tolerance }: Drafting): boolean {
  const width = 2 * (pen.radius + tolerance);
  return extentOf(course, width) <= width;
}

/** The right side, with its joins. It is closed if the course is. */
export function rightSideOf(course: Course, drafting: Drafting): Curve[] {
  const { segments, closed, headings } = course;
  const room = closed ? extentOf(course, 4 * drafting.pen.radius) / 2 - drafting.tolerance : Infinity;
  const first = sideOf(segments[0], headings[0], headings[1], drafting);
  const chain = first.curves;
  let previous = first;
  for (let i = 1; i < segments.length + Number(closed); i++) {
    const at = i % segments.length;
    const side = at === 0 ? first : sideOf(segments[i], headings[2 * i], headings[2 * i + 1], drafting);
    const corner = {
      before: segments[i - 1],
      after: segments[at],
      incoming: headings[2 * i - 1],
      outgoing: headings[2 * at],
      isPlain: previous.endsPlainly && side.startsPlainly,
      room,
    };
    addCorner(chain, side.curves, corner, drafting);
    if (at > 0) for (const curve of side.curves) chain.push(curve);
    previous = side;
  }
  return chain;
}

/** The longer side of the course's box. Past `enough`, that of its nodes' box will do. */
function extentOf(course: Course, enough: number): number {
  let box = emptyBox();
  for (const segment of course.segments) addPoint(box, startOf(segment)[0], startOf(segment)[1]);
  if (longerSide(box) <= enough) box = boundsOf([course]);
  return longerSide(box);
}

/** Extends `chain` round the end that faces along `outward`, to the start of `next`. */
function addCap(
  chain: Curve[],
  next: Curve[],
  centre: Point,
  outward: Point,
  cap: Pen['cap'],
  { pen, slack }: Drafting,
): void {
  if (cap === 'round') {
    const rim = [roundRim(centre, outward, opposite(outward), pen.radius, 1)];
    addSmoothJoint(chain, rim, slack);
    chain.push(rim[0]);
  } else if (cap === 'square') {
    for (const corner of squareRim(centre, outward, pen.radius)) lineTo(chain, corner);
  }
  addSmoothJoint(chain, next, slack);
}
