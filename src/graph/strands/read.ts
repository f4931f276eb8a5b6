// Cuts the operands into strands, which are monotone in both x and y.
import { endOf } from '../../curve/operations.js';
import { samePoint } from '../../curve/point.js';
import { isArc } from '../../curve/types.js';
import { drawnSegments, filledSegments } from '../../path/contour.js';
import type { Path } from '../../path/types.js';
import { addArc, addBezier, addOther } from './monotone.js';
import { Kind, type Outline, type StrandTable } from './table.js';

/** Fills an empty table. The first `filled` paths are fills, closed as SVG closes them; the rest are lines. */
export function readStrands(table: StrandTable, paths: readonly Path[], filled: number): void {
  for (let operand = 0; operand < paths.length; operand++) {
    const { contours, fillRule } = paths[operand];
    const fills = operand < filled;
    table.evenOdd.push(fillRule === 'evenodd');
    for (let contour = 0; contour < contours.length; contour++) {
      const segments = fills ? filledSegments(contours[contour]) : drawnSegments(contours[contour]);
      if (segments.length === 0) continue;
      const outline = {
        operand,
        contour,
        segments,
        fills,
        first: table.count,
        end: 0,
        start: table.count,
        isWhole: true,
      };
      addOutline(table, outline, fills || contours[contour].closed);
    }
  }
}

function addOutline(table: StrandTable, outline: Outline, closed: boolean): void {
  const { segments, first } = outline;
  table.outlines.push(outline);
  for (let segment = 0; segment < segments.length; segment++) {
    const curve = segments[segment];
    const { count } = table;
    if (isArc(curve)) addArc(table, segment, curve);
    else if (curve.length > 4) addOther(table, segment, curve);
    else if (curve.length > 2) addBezier(table, segment, curve);
    else if (curve.length === 2 && !samePoint(curve[0], curve[1]))
      table.add(Kind.line, segment, curve[0][0], curve[0][1]);
    if (table.count === count) outline.isWhole = false;
  }
  // One monotone strand that ends where it starts is a point.
  if (closed && table.count === first + 1) table.count = first;
  if (closed && table.count > first) {
    table.previous[first] = table.count - 1;
    table.next[table.count - 1] = first;
  } else {
    const end = endOf(segments[segments.length - 1]);
    table.add(Kind.end, segments.length, end[0], end[1]);
    table.previous[first] = -1;
  }
  outline.end = table.count;
}
