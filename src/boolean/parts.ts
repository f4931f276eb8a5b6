// The operations whose result is a list of connected shapes.
import { hullBox } from '../curve/bounds.js';
import { addBox, emptyBox } from '../curve/box.js';
import type { Box } from '../curve/types.js';
import { CurveClipError } from '../errors.js';
import { windingNumber } from '../hit/fill.js';
import { enclosedArea } from '../path/area.js';
import { toPath, toPaths } from '../path/input.js';
import { treeOf, visitNear } from '../path/tree.js';
import type { Path, PathInput } from '../path/types.js';
import { type Graph, graphOf } from './graph.js';
import { type Labeller, labelFaces } from './label.js';
import { traceLoops } from './loops.js';
import { contourOf } from './rejoin.js';
import { rootIn, singletons } from './sets.js';
import { type Drawing, drawingOf } from './strands.js';
import { type BooleanOptions, type Face, type ResultContour, type ResultPath, wantsSources } from './types.js';

/** The faces into which the paths divide what they cover, each connected and with the operands that cover it. */
export function divide(paths: readonly PathInput[], options?: BooleanOptions): Face[] {
  const operands = toPaths(paths, 'paths');
  const labels = new Map([['', 0]]);
  const covers: number[][] = [[]];
  const labeller: Labeller = (inside) => {
    const cover = [...inside].sort((a, b) => a - b);
    const label = labels.get(cover.join()) ?? covers.push(cover) - 1;
    labels.set(cover.join(), label);
    return label;
  };
  const parts = partsOf(drawingOf(operands, operands.length), options, labeller);
  return parts.map(({ path, label }) => ({ path, inside: [...covers[label]] }));
}

/** The parts into which a line cuts a filled shape. A cut that parts nothing leaves no trace. */
export function slice(path: PathInput, knife: PathInput, options?: BooleanOptions): ResultPath[] {
  return partsOfFill([toPath(path, 'path'), toPath(knife, 'knife')], options);
}

/** The connected parts of the fill: each outline with its own holes. Parts that only touch at points are separate. */
export function components(path: PathInput, options?: BooleanOptions): ResultPath[] {
  return partsOfFill([toPath(path, 'path')], options);
}

function partsOfFill(paths: Path[], options: BooleanOptions | undefined): ResultPath[] {
  return partsOf(drawingOf(paths, 1), options, (inside) => inside.size).map(({ path }) => path);
}

/** The loops of one region, in one connected part of the graph. */
interface Region extends Box {
  readonly label: number;
  readonly root: number;
  readonly contours: ResultContour[];
  area: number;
}

function partsOf(drawing: Drawing, options: BooleanOptions | undefined, labeller: Labeller) {
  const sources = wantsSources(options);
  const graph = graphOf(drawing, options);
  const { edges, face } = graph;
  const labels = labelFaces(graph, labeller);
  const numbers = regionsOf(graph, labels);
  const around = new Set(graph.outsides.map((half) => numbers[face[half]]));

  const regions = new Map<number, Region>();
  for (const loop of traceLoops(graph, numbers)) {
    const left = face[loop[0]];
    const root = rootIn(graph.parts, edges.tail(loop[0]));
    const region = regions.get(numbers[left]) ?? { ...emptyBox(), label: labels[left], root, contours: [], area: 0 };
    regions.set(numbers[left], region);
    const contour = contourOf(edges, loop, sources);
    const area = enclosedArea(contour.segments);
    if (area > region.area) {
      region.area = area;
      region.contours.unshift(contour);
    } else region.contours.push(contour);
  }

  // The region around a connected part has only holes in that part. Its outline is the smallest that encloses it.
  const shapes = [...regions].filter(([number]) => !around.has(number)).map(([, region]) => region);
  if (shapes.length < regions.size) {
    const outlines = new Map(shapes.map((shape) => [shape, asPath([shape.contours[0]])]));
    for (const shape of shapes) for (const segment of shape.contours[0].segments) addBox(shape, hullBox(segment));
    const tree = treeOf(shapes.slice(), drawing.box);
    for (const [number, holes] of regions) {
      if (!around.has(number)) continue;
      const x = edges.stops.xs[holes.root];
      const y = edges.stops.ys[holes.root];
      const candidates: Region[] = [];
      visitNear(tree, { minX: x, minY: y, maxX: x, maxY: y }, 0, (shape) => {
        if (shape.root !== holes.root && shape.label === holes.label) candidates.push(shape);
      });
      candidates.sort((p, q) => p.area - q.area);
      const encloses = (shape: Region) => windingNumber(outlines.get(shape) as Path, [x, y]) !== 0;
      const owner = candidates.length === 1 ? candidates[0] : candidates.find(encloses);
      if (!owner) throw new CurveClipError('topology', `paths: no outline encloses the hole at ${x}, ${y}`);
      for (const contour of holes.contours) owner.contours.push(contour);
    }
  }
  return shapes.map(({ contours, label }) => ({ path: asPath(contours), label }));
}

/** Numbers the regions from 1: faces with one label, joined across every edge that is not a knife's. */
function regionsOf({ edges, face, faces }: Graph, labels: Int32Array): Int32Array {
  const walls = new Set<number>();
  const { edgeOf, stops } = edges;
  for (let link = 0; link < stops.count; link++) if (!edges.strandOf(link).chain.fills) walls.add(edgeOf[link]);
  const parents = singletons(faces);
  for (let edge = 0; edge < stops.count; edge++) {
    if (edgeOf[edge] !== edge || walls.has(edge) || labels[face[2 * edge]] !== labels[face[2 * edge + 1]]) continue;
    parents[rootIn(parents, face[2 * edge])] = rootIn(parents, face[2 * edge + 1]);
  }
  return labels.map((label, index) => (label === 0 ? 0 : 1 + rootIn(parents, index)));
}

function asPath(contours: ResultContour[]): ResultPath {
  return { contours, fillRule: 'nonzero' };
}
