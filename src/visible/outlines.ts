// What shows of each outline. The graph says where along a contour that changes, and the parts are then cut from the
// contour as it was given, so that neither welding nor a line that merely crosses it leaves a trace.
import { lerp } from '../bernstein/casteljau.js';
import { type Cut, contoursOn, sectionsAt, sizeBound, snapped, switched } from '../boolean/sections.js';
import type { Curve } from '../curve/types.js';
import type { Arrangement } from '../graph/build.js';
import { parameterOf } from '../graph/regions/cut.js';
import type { Outline } from '../graph/strands/table.js';
import { FURTHEST } from '../graph/thresholds.js';
import { closestOn } from '../hit/feet.js';
import { asPath, drawnSegments } from '../path/contour.js';
import type { Contour, Path } from '../path/types.js';
import { dotFilter } from './dots.js';
import type { Operands } from './operands.js';
import type { Survey } from './survey.js';

/** A part or a gap of no more than this many tolerances is within one of its middle: a touch, as it is for `clip`. */
const SPECK = 2;

/** With `isRun`, more fills are still to come. */
export function outlinesOf(
  arrangement: Arrangement,
  operands: Operands,
  survey: Survey,
  fills: Path[],
  isRun: boolean,
): Path[] {
  const { graph, welding } = arrangement;
  const { face } = graph;
  const { tops, clippedOff } = survey;
  const byOperand = operands.paths.map((): Outline[] => []);
  for (const outline of graph.strands.outlines) byOperand[outline.operand].push(outline);
  // In a crowd, lines share the tiny edges between its vertices.
  const tolerance = Math.max(welding?.tolerance ?? 0, FURTHEST * graph.thresholds.tolerance);
  const showsDot = dotFilter(operands.coats, fills);
  const drawn = new Uint8Array(graph.linkCount);

  const visibleOutline = (coat: number): Path => {
    const path = operands.coats[coat].outline;
    if (!path) return asPath([]);
    const isClear = (half: number) => !clippedOff[half] && tops[face[graph.edgeAlong(half)]] <= coat + 1;
    // A clipped line may yet be hidden where one below it is not, so it takes no edge from that one until the last pass.
    const isSure = !isRun || operands.entriesOf[coat].length === 0;
    /** A line shows if either of its sides does, and the first to claim an edge keeps it. */
    const claim = (half: number) => {
      const edge = graph.edgeAlong(half) >> 1;
      if (drawn[edge] || !(isClear(half) || isClear(half ^ 1))) return false;
      if (isSure) drawn[edge] = 1;
      return true;
    };
    const contours = byOperand[operands.outlineOf[coat]].flatMap((outline) => {
      const contour = path.contours[outline.contour];
      const segments = drawnSegments(contour);
      const { startsShown, cuts } = changesAlong(arrangement, outline, segments, claim);
      if (cuts.length > 0) return shownParts(contour, cuts, startsShown === true, tolerance);
      return (startsShown ?? showsDot(coat, contour, outline.start)) ? [contour] : [];
    });
    return { contours, fillRule: path.fillRule };
  };

  const outlines = new Array<Path>(fills.length);
  for (let coat = fills.length - 1; coat >= 0; coat--) outlines[coat] = visibleOutline(coat);
  return outlines;
}

/** Whether a contour shows at its start, which is unknown if it lies within one vertex, and where that changes. */
function changesAlong(
  arrangement: Arrangement,
  outline: Outline,
  segments: readonly Curve[],
  claim: (half: number) => boolean,
): { startsShown: boolean | undefined; cuts: Cut[] } {
  const { graph, welding } = arrangement;
  const { firstHalf, onward, strandOf, strands } = graph;
  const cuts: Cut[] = [];
  let startsShown: boolean | undefined;
  let isShown: boolean | undefined;
  for (let strand = outline.first; strand < outline.end; strand++) {
    if (firstHalf[strand] < 0) continue;
    const own = strands.segment[strand];
    const origin = welding?.originOf(outline.operand, outline.contour, own);
    const segment = origin?.segment ?? own;
    // The line that closes an open contour bounds its fill, but is not drawn.
    if (segment >= segments.length) break;
    for (let half = firstHalf[strand]; half >= 0 && strandOf[half >> 1] === strand; half = onward[half]) {
      const wasShown = isShown;
      isShown = claim(half);
      startsShown ??= isShown;
      if (wasShown === undefined || wasShown === isShown) continue;
      let t = parameterOf(graph, half);
      // A welded segment may have taken the form of another, and with it another speed.
      if (origin && t > 0 && outline.segments[own] !== segments[segment]) {
        const at = 2 * graph.origin[half];
        t = closestOn(segments[segment], [graph.points[at], graph.points[at + 1]], origin.t0, origin.t1).t;
      } else if (origin) t = lerp(origin.t0, origin.t1, t);
      cuts.push({ segment, t });
    }
  }
  return { startsShown, cuts };
}

function shownParts(contour: Contour, cuts: readonly Cut[], startsShown: boolean, tolerance: number): Contour[] {
  const segments = drawnSegments(contour);
  const speck = SPECK * tolerance;
  let sections = sectionsAt(segments, cuts, (_parts, _from, index) => startsShown === (index % 2 === 0));
  for (const side of [false, true]) {
    if (sections.length > 1) sections = switched(sections, contour, side, (parts) => sizeBound(parts, speck) <= speck);
  }
  return contoursOn(snapped(sections, segments, tolerance), contour, true);
}
