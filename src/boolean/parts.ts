// The operations whose result is a list of connected shapes.

import { hullBox } from '../curve/bounds.js';
import { addBox, emptyBox } from '../curve/box.js';
import { windingNumber } from '../hit/fill.js';
import { enclosedArea } from '../path/area.js';
import { toPath, toPaths } from '../path/input.js';
import { treeOf, visitNear } from '../path/tree.js';
import type { Path, PathInput } from '../path/types.js';
import { rootIn, singletons } from './arrays.js';
import { type Graph, withGraph } from './graph.js';
import { type Labeller, labelFaces } from './label.js';
import { strandOf, tail } from './links.js';
import { traceLoops } from './loops.js';
import { contoursOf } from './rejoin.js';
import { type Drawing, drawingOf } from './strands.js';
import { type BooleanOptions, type Face, type ResultContour, type ResultPath, wantsSources } from './types.js';

/** The faces into which the paths divide what they cover, each connected and with the operands that cover it. */
export function divide(paths: readonly PathInput[], options?: BooleanOptions): Face[] {
  const operands = toPaths(paths, 'paths');
  const labels = new Map([['', 0]]);
  const covers: number[][] = [[]];
  const labeller: Labeller = (inside) => {
    const cover = [...inside.operands.slice(0, inside.size).sort()];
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

/** The loops of one region in one connected part of the graph, the outline first if it has one. */
interface Region {
  readonly label: number;
  /** The root vertex of that part. */
  readonly root: number;
  /** Whether it is the region around that part, which has only holes there. */
  readonly surrounds: boolean;
  readonly contours: ResultContour[];
  readonly area: number;
}

function partsOf(drawing: Drawing, options: BooleanOptions | undefined, labeller: Labeller) {
  const sources = wantsSources(options);
  const shapes = withGraph(drawing, options, (graph) =>
    withHoles(graph, regionsOf(graph, labelFaces(graph, labeller), sources)),
  );
  return shapes.map(({ contours, label }) => ({ path: asPath(contours), label }));
}

function regionsOf(graph: Graph, labels: Int32Array, sources: boolean): Region[] {
  const { edges, face } = graph;
  const numbers = numberRegions(graph, labels);
  const surrounding = new Set(graph.outsides.map((half) => numbers[face[half]]));
  const loopsByRegion = new Map<number, number[][]>();
  for (const loop of traceLoops(graph, numbers)) {
    const known = loopsByRegion.get(numbers[face[loop[0]]]);
    if (known) known.push(loop);
    else loopsByRegion.set(numbers[face[loop[0]]], [loop]);
  }
  const regions: Region[] = [];
  for (const [number, own] of loopsByRegion) {
    const contours = contoursOf(edges, own, sources);
    if (contours.length === 0) continue;
    const areas = contours.map(({ segments }) => enclosedArea(segments));
    const outline = areas.reduce((best, area, i) => (area > areas[best] ? i : best), 0);
    contours.unshift(...contours.splice(outline, 1));
    const [[half]] = own;
    const root = rootIn(graph.parts, tail(edges.stops, half));
    const surrounds = surrounding.has(number);
    regions.push({ label: labels[face[half]], root, surrounds, contours, area: areas[outline] });
  }
  return regions;
}

/** Gives the holes around each connected part to the smallest outline that encloses that part. */
function withHoles({ edges }: Graph, regions: readonly Region[]): Region[] | undefined {
  const shapes = regions.filter(({ surrounds }) => !surrounds);
  if (shapes.length === regions.length) return shapes;
  const outlines = shapes.map((shape) => {
    const box = emptyBox();
    for (const segment of shape.contours[0].segments) addBox(box, hullBox(segment));
    return { ...box, shape, path: asPath([shape.contours[0]]) };
  });
  const tree = treeOf(outlines);
  for (const { surrounds, root, label, contours } of regions) {
    if (!surrounds) continue;
    const x = edges.stops.xs[root];
    const y = edges.stops.ys[root];
    const near: typeof outlines = [];
    visitNear(tree, { minX: x, minY: y, maxX: x, maxY: y }, 0, (outline) => {
      if (outline.shape.root !== root && outline.shape.label === label) near.push(outline);
    });
    const owner = near
      .sort((p, q) => p.shape.area - q.shape.area)
      .find(({ path }) => windingNumber(path, [x, y]) !== 0);
    if (!owner) return undefined;
    for (const contour of contours) owner.shape.contours.push(contour);
  }
  return shapes;
}

/** Numbers the regions from 1: faces with one label, joined across every edge that is not a knife's. */
function numberRegions({ edges, face, faces }: Graph, labels: Int32Array): Int32Array {
  const walls = new Set<number>();
  const { edgeOf, stops } = edges;
  for (let link = 0; link < stops.count; link++) if (!strandOf(edges.stops, link).chain.fills) walls.add(edgeOf[link]);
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
