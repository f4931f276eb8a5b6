// Asks Chromium and the library the same questions about the same points.
import type { Page } from 'playwright-core';
import { contains, type FillRule, type Point, parsePath, Scene, type Stroke, strokeContains } from '../../src/index.js';
import { readSvg } from '../../src/svg/index.js';

/** The side, in pixels, of the square in which everything is drawn. */
export const SIDE = 400;

/** A point is on an edge, and is excused, if the browser gives our answer within this many pixels of it. */
const BAND = 0.25;

/** Chromium lays dashes along chords, so on curves they fall behind by about a thousandth of the length covered. */
const DASHED_BAND = 1.5;

/** Two rings of points in the unit disc. */
const AROUND = Array.from({ length: 32 }, (_, i): Point => {
  const radius = i % 2 === 0 ? 1 : 0.5;
  return [radius * Math.cos((i * Math.PI) / 16), radius * Math.sin((i * Math.PI) / 16)];
});

/** Both sides take points in pixels, and describe what is there, with an empty string for nothing. */
export interface Subject {
  readonly name: string;
  readonly band: number;
  readonly ours: (point: Point) => string;
  readonly theirs: (points: Point[]) => Promise<string[]>;
}

export class Tally {
  agreed = 0;
  /** The agreed points at which there was something. */
  hits = 0;
  excused = 0;
  readonly disagreements: string[] = [];

  async compare({ name, band, ours, theirs }: Subject, points: Point[]): Promise<void> {
    const answers = await theirs(points);
    for (const [i, [x, y]] of points.entries()) {
      const answer = ours([x, y]);
      if (answer === answers[i]) {
        this.agreed++;
        if (answer !== '') this.hits++;
      } else if ((await theirs(AROUND.map(([dx, dy]) => [x + band * dx, y + band * dy]))).includes(answer))
        this.excused++;
      else this.disagreements.push(`${name}, pixel (${x}, ${y}): "${answer}", but "${answers[i]}" in the browser`);
    }
  }
}

/** `contains` against `isPointInFill`, for path data in a square of side `size`. */
export async function fillOf(page: Page, name: string, d: string, size: number, fillRule: FillRule): Promise<Subject> {
  const path = parsePath(d, { fillRule });
  await showPath(page, size, { d, 'fill-rule': fillRule });
  return pathSubject(page, name, size, 'isPointInFill', (point) => contains(path, point));
}

/** `strokeContains` against `isPointInStroke`. */
export async function strokeOf(page: Page, name: string, d: string, size: number, stroke: Stroke): Promise<Subject> {
  await showPath(page, size, {
    d,
    stroke: 'black',
    'stroke-width': stroke.width,
    'stroke-linecap': stroke.cap,
    'stroke-linejoin': stroke.join,
    'stroke-miterlimit': stroke.miterLimit,
    'stroke-dasharray': stroke.dashes,
    'stroke-dashoffset': stroke.dashOffset,
  });
  const label = `${name} with ${JSON.stringify(stroke)}`;
  const subject = pathSubject(page, label, size, 'isPointInStroke', (point) => strokeContains(d, point, stroke));
  return stroke.dashes ? { ...subject, band: DASHED_BAND } : subject;
}

/** `readSvg` and `Scene.hitTest` against `elementsFromPoint`. Each lists the ids at a point, topmost first. */
export async function documentOf(page: Page, name: string, source: string): Promise<Subject> {
  const { shapes } = readSvg(source);
  const scene = new Scene(shapes);
  const [a, b, c, d, e, f] = await show(page, source);
  const idsAt = ([x, y]: Point) => scene.hitTest([a * x + c * y + e, b * x + d * y + f]).map((id) => shapes[id].id);
  const browserIdsAt = (points: Point[]) =>
    points.map(([x, y]) =>
      document
        .elementsFromPoint(x, y)
        .filter((element) => element instanceof SVGGeometryElement || element instanceof SVGUseElement)
        .map((element) => element.id)
        .join(),
    );
  return {
    name,
    band: shapes.some(({ stroke }) => stroke?.dashes) ? DASHED_BAND : BAND,
    // The browser lists a `use` once, however many of its shapes are at the point.
    ours: (point) => [...new Set(idsAt(point))].join(),
    theirs: (points) => page.evaluate(browserIdsAt, points),
  };
}

function pathSubject(
  page: Page,
  name: string,
  size: number,
  method: 'isPointInFill' | 'isPointInStroke',
  isHit: (point: Point) => boolean,
): Subject {
  const inUnits = ([x, y]: Point): Point => [(x * size) / SIDE, (y * size) / SIDE];
  return {
    name,
    band: BAND,
    ours: (point) => (isHit(inUnits(point)) ? 'hit' : ''),
    theirs: (points) =>
      page.evaluate(
        ({ method, points }) => {
          const path = document.querySelector('path');
          return points.map(([x, y]) => (path?.[method](new DOMPoint(x, y)) ? 'hit' : ''));
        },
        { method, points: points.map(inUnits) },
      ),
  };
}

async function showPath(page: Page, size: number, attributes: Record<string, unknown>): Promise<void> {
  const written = Object.entries(attributes).map(([name, value]) => (value === undefined ? '' : `${name}="${value}"`));
  const frame = `xmlns="http://www.w3.org/2000/svg" width="${SIDE}" height="${SIDE}" viewBox="0 0 ${size} ${size}"`;
  await show(page, `<svg ${frame}><path ${written.join(' ')}/></svg>`);
}

/** Makes the SVG the page's document, and returns the matrix from pixels to its user units. */
function show(page: Page, source: string): Promise<number[]> {
  return page.evaluate((text) => {
    const root = new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
    if (!(root instanceof SVGSVGElement)) throw new Error(`Not an SVG document: ${root.textContent}`);
    document.documentElement.replaceWith(root);
    const { a, b, c, d, e, f } = (root.getScreenCTM() ?? new DOMMatrix()).inverse();
    return [a, b, c, d, e, f];
  }, source);
}
