// The root's user space, and its place on the page.

import { IDENTITY } from '../../curve/point.js';
import type { Box, Matrix } from '../../curve/types.js';
import { DEFAULT_SIZE, parseDimension, parseNonNegativeLength, type Size } from '../css/lengths.js';
import type { Style } from '../css/style.js';
import { resolveTransform, type Transform } from '../css/transform.js';
import { compose, isSingular } from '../matrix.js';
import type { SvgPage } from '../types.js';
import type { Element } from '../xml/document.js';
import type { Attributes } from './attributes.js';
import { boxAt, readViewBox, sizeOf, viewBoxMatrix } from './viewport.js';

const PHYSICAL_UNITS = ['mm', 'cm', 'in', 'pt', 'pc', 'Q'] as const;
const HALF = { value: 50, percent: true };

export interface Frame {
  readonly viewBox?: Box;
  /** What percentages refer to, in user units. */
  readonly size: Size;
  /** From the page's pixels, before the root's transform, to user units. */
  readonly fromPixels: Matrix;
  /** The page, in its pixels. */
  readonly port: Box;
  readonly page: SvgPage;
}

interface Side {
  readonly pixels: number;
  readonly unit: NonNullable<SvgPage['unit']>;
}

/** For the root, or a `symbol` that is read as if it were. */
export function frameOf(root: Element, style: Style, attributes: Attributes, transform: Transform): Frame {
  const viewBox = readViewBox(attributes);
  const view = viewBox && viewBox.maxX > viewBox.minX && viewBox.maxY > viewBox.minY ? viewBox : undefined;
  const own = view && sizeOf(view);
  const { width = own?.width, height = own?.height, unit } = statedSize(root, style, attributes, own);
  const size = { width: width ?? DEFAULT_SIZE.width, height: height ?? DEFAULT_SIZE.height };
  const port = boxAt(0, 0, size);
  const fit = view ? viewBoxMatrix(attributes, view, port) : IDENTITY;
  const origin = style['transform-origin'] === 'auto' ? { x: HALF, y: HALF } : style['transform-origin'];
  const turn = transform.length > 0 ? resolveTransform(transform, origin, port) : undefined;
  const isUsable = turn?.every(Number.isFinite) && !isSingular(turn);
  if (turn && !isUsable) attributes.warn('its transform is ignored: it flattens the drawing or is out of range');
  const page: SvgPage = {
    ...(width !== undefined && { width }),
    ...(height !== undefined && { height }),
    ...(unit && { unit }),
    matrix: [...(turn && isUsable ? compose(turn, fit) : fit)],
    ...(turn && isUsable && { transform: [...turn] }),
  };
  const [scaleX, , , scaleY, x, y] = fit;
  const fromPixels: Matrix = [1 / scaleX, 0, 0, 1 / scaleY, -x / scaleX, -y / scaleY];
  return { viewBox, size: own ?? size, fromPixels, port, page };
}

/** In pixels. A percentage is of a window that the file knows nothing of, so it states no size. */
function statedSize(
  root: Element,
  style: Style,
  attributes: Attributes,
  view: Size | undefined,
): Omit<SvgPage, 'matrix'> {
  const css = root.parent ? undefined : style.geometry;
  const [written, styled] = [(name: keyof Size) => root.attributes[name], (name: keyof Size) => css?.[name]].map(
    (textOf) => ({
      width: sideOf(textOf('width'), style),
      height: sideOf(textOf('height'), style),
    }),
  );
  // This is for the warning about an invalid one.
  for (const name of ['width', 'height']) attributes.read(name, parseNonNegativeLength);
  const isStyled = styled.width || styled.height;
  const side = (name: keyof Size) => styled[name] ?? (isStyled && css?.[name] === 'auto' ? undefined : written[name]);
  const [width, height] = [side('width'), side('height')];
  // A side that is not given follows the proportions of the attributes, or else of the view box.
  const ratio =
    written.width && written.height ? written.width.pixels / written.height.pixels : view && view.width / view.height;
  return {
    width: width?.pixels ?? (height && ratio && height.pixels * ratio),
    height: height?.pixels ?? (width && ratio && width.pixels / ratio),
    unit: width && width.unit !== 'px' ? width.unit : (height ?? width)?.unit,
  };
}

function sideOf(text = '', { font }: Style): Side | undefined {
  const length = parseNonNegativeLength(text, font);
  if (!length || length.percent || length.value === 0) return undefined;
  const unit = parseDimension(text)?.[1];
  return { pixels: length.value, unit: PHYSICAL_UNITS.find((name) => name.toLowerCase() === unit) ?? 'px' };
}
