// The root element of the output, which puts the result at the size and in the direction that its source has.
import { addPoint, grown, longerSide } from '../../curve/box.js';
import type { Box } from '../../curve/types.js';
import { DEFAULT_SIZE, parseNonNegativeLength, pixelsPer, resolve } from '../../svg/css/lengths.js';
import type { Offset } from '../../svg/css/transform.js';
import { about } from '../../svg/matrix.js';
import type { SvgDrawing } from '../../svg/types.js';
import type { Input } from '../input/types.js';
import { readable } from './format.js';
import type { Attributes } from './markup.js';

/** The width of a thin line is the page's size over this. Pins and margins are measured in such widths. */
const LINES_ACROSS = 400;
const MARGIN = 12;

/** The page in user units, if the file says where it ends. */
export function pageBox({ viewBox, page: { width, height } }: SvgDrawing): Box | undefined {
  return viewBox ?? (width && height ? { minX: 0, minY: 0, maxX: width, maxY: height } : undefined);
}

/** The root's attributes and the width of a thin line. Where the source has no page, one is fitted around `content`. */
export function pageFor(input: Input | undefined, content: () => Box): { root: Attributes; pen: number } {
  const source = input?.drawing;
  const box = (source && pageBox(source)) ?? fitted(content());
  const pen = penFor(box);
  if (!source) return { root: { viewBox: viewBoxOf(box) }, pen };
  const { viewBox, viewport, page } = source;
  if (!viewBox && !page.unit && !page.transform) {
    // It is drawn in pixels from its corner, and a size in pixels keeps that scale.
    const whole = { ...box };
    addPoint(whole, 0, 0);
    return {
      root: { width: whole.maxX - whole.minX, height: whole.maxY - whole.minY, viewBox: viewBoxOf(whole) },
      pen,
    };
  }
  const root = {
    width: sideOf(source, 'width'),
    height: sideOf(source, 'height'),
    preserveAspectRatio: viewport.preserveAspectRatio,
    viewBox: viewBox && viewBoxOf(viewBox),
    ...transformOf(source, input.origin),
  };
  return { root, pen };
}

/** As the attribute has it, unless CSS or the view box gave the length. */
function sideOf({ page, viewport }: SvgDrawing, side: 'width' | 'height'): string | undefined {
  const [pixels, written] = [page[side], viewport[side]];
  if (!page.unit || pixels === undefined) return written?.trim().endsWith('%') ? written : undefined;
  const length = parseNonNegativeLength(written ?? '', { em: 0, rem: 0 });
  if (length && !length.percent && length.value === pixels) return written;
  return readable(pixels / pixelsPer(page.unit)) + (page.unit === 'px' ? '' : page.unit);
}

/** The root turns about the middle of its page by default. A page with no size fills a window, so its origin is kept as given. */
function transformOf({ page }: SvgDrawing, given: Offset | undefined): Attributes {
  if (!page.transform) return {};
  const { width, height } = { ...DEFAULT_SIZE, ...page };
  const origin = page.unit && page.width && page.height ? undefined : given;
  const [x, y] = origin ? [resolve(origin.x, width), resolve(origin.y, height)] : [width / 2, height / 2];
  // The shift is a difference of lengths of the page, and is no finer than they are.
  const numbers = about(page.transform, -x, -y).map((value, i) => readable(value, i < 4 ? undefined : 9));
  const lengths = origin && [origin.x, origin.y].map(({ value, percent }) => readable(value) + (percent ? '%' : 'px'));
  return { transform: `matrix(${numbers.join(' ')})`, 'transform-origin': lengths?.join(' ') };
}

function fitted(box: Box): Box {
  if (box.minX > box.maxX) addPoint(box, 0, 0);
  return grown(box, MARGIN * penFor(box));
}

function penFor(box: Box): number {
  return Number(((longerSide(box) || 1) / LINES_ACROSS).toPrecision(2));
}

function viewBoxOf(box: Box): string {
  return [box.minX, box.minY, box.maxX - box.minX, box.maxY - box.minY].map((value) => readable(value)).join(' ');
}
