// The numbers of an SVG's shapes as the file has them, before its transforms scale and turn their digits away.
import { endOf, startOf } from '../curve/operations.js';
import { mapPoint } from '../curve/point.js';
import type { Matrix } from '../curve/types.js';
import { CurveClipError } from '../errors.js';
import type { Contour } from '../path/types.js';
import type { Node } from '../svg/geometry/node.js';
import { TreeBuilder } from '../svg/geometry/tree.js';
import { sizeOf } from '../svg/geometry/viewport.js';
import { compose, IDENTITY } from '../svg/matrix.js';
import type { SvgDrawing } from '../svg/types.js';
import { Warnings } from '../svg/warnings.js';
import { readDocument } from '../svg/xml/document.js';
import type { Written } from './digits.js';

/** One for each shape of `drawing`, which was read from `text`. A shape that is not found stands for itself. */
export function writtenShapes(text: string, id: string | undefined, drawing: SvgDrawing): Written[] {
  const found = new Map<string, Written>();
  const visit = ({ element, contours, children, matrix: own }: Node, outer: Matrix): void => {
    const matrix = compose(outer, own);
    for (const child of children) visit(child, matrix);
    const key = contours && placeOf(element.line, contours, matrix);
    if (key && !found.has(key)) found.set(key, { contours, scale: stretchOf(matrix) });
  };
  // Most files move nothing, and need not be read again.
  const mayMove = /transform|<(?:[\w-]+:)?use\b/i.test(text) || text.indexOf('viewBox') !== text.lastIndexOf('viewBox');
  if (mayMove) for (const tree of treesOf(text, id, drawing)) visit(tree, IDENTITY);
  return drawing.shapes.map(
    ({ line, path: { contours } }) => found.get(placeOf(line, contours, IDENTITY)) ?? { contours, scale: 1 },
  );
}

/** What the file draws, and the named element by itself in case it lies in `defs` or is a symbol. */
function treesOf(text: string, id: string | undefined, { viewBox }: SvgDrawing): Node[] {
  const warnings = new Warnings();
  const document = readDocument(text, warnings);
  const builder = new TreeBuilder(document, warnings);
  const size = viewBox ? sizeOf(viewBox) : { width: 1, height: 1 };
  const target = id === undefined ? undefined : document.ids.get(id);
  const builds = [
    () => builder.contents(document.root, size),
    () => target && (target.name === 'symbol' ? builder.contents(target, size) : builder.detached(target, size)),
  ];
  return builds.flatMap((build) => {
    try {
      return build() ?? [];
    } catch (error) {
      // Parts of the file that were not asked for may be beyond the limits.
      if (error instanceof CurveClipError) return [];
      throw error;
    }
  });
}

/** Tells shapes apart, copies of one element too: the line in the file, and where the first segment is drawn. */
function placeOf(line: number, contours: readonly Contour[], matrix: Matrix): string {
  const first = contours[0]?.segments[0];
  return first ? [line, ...mapPoint(startOf(first), matrix), ...mapPoint(endOf(first), matrix)].join() : '';
}

/** The most by which the matrix lengthens anything. */
function stretchOf([a, b, c, d]: Matrix): number {
  return (Math.hypot(a + d, b - c) + Math.hypot(a - d, b + c)) / 2;
}
