// `visible`: every shape cut down to what shows.
import { difference } from '../../boolean/index.js';
import { outlineStroke } from '../../offset/index.js';
import { boundsOf } from '../../path/measure.js';
import { transformPath } from '../../path/transform.js';
import type { Path } from '../../path/types.js';
import { dash } from '../../pen/index.js';
import { Scene } from '../../scene/index.js';
import { clippedFill, limitsOf } from '../../svg/clipped.js';
import { inverse } from '../../svg/matrix.js';
import type { SvgGroup } from '../../svg/types.js';
import type { Coat } from '../../visible/types.js';
import { visibleCoats } from '../../visible/visible.js';
import { optionsOf } from '../arguments.js';
import type { Job, Result } from '../command.js';
import { enclosuresOf } from '../input/enclose.js';
import { paintedShapes } from '../input/operands.js';
import { isRuled, rolesOf } from '../input/roles.js';
import type { Input, InputShape } from '../input/types.js';
import { counted } from '../log.js';
import { chainOf } from '../output/groups.js';
import { isSheer, type Piece, resultOf, roundedFaces, roundedFill, roundedLine } from '../output/pieces.js';
import { warnOfDoubledLines } from './doubles.js';
import { merged } from './merge.js';
import { warnOfSlivers } from './slivers.js';

export function runVisible(job: Job): Result {
  const all = job.inputs.flatMap((input) => piecesOf(input, job));
  const shown = cutDown(withinSheerGroups(all, job), isSheer, job).filter(
    ({ path, fill, stroke }) => path.contours.length > 0 && (fill || stroke),
  );
  const sheer = new Set(shown.filter(isSheer).map(({ shape }) => shape));
  if (sheer.size > 0 && shown.filter(({ fill }) => fill).length > 1) {
    const shapes = counted(sheer.size, 'shape is translucent, and hides', 'shapes are translucent, and hide');
    job.log.warn(`${shapes} nothing, so fills may still overlap there`);
  }
  warnOfDoubledLines(shown, job);
  const pieces = job.settings.merge ? merged(shown, job) : shown;

  const exact = pieces.filter((piece) => piece.fill && !isSheer(piece)).map(({ path }) => path);
  const faces = roundedFaces(exact, job);
  warnOfSlivers(exact, faces, job);
  const rounded = new Map(exact.map((path, i) => [path, faces[i]]));
  const written = pieces.map((piece) => {
    const { path, fill } = piece;
    return { ...piece, path: fill ? (rounded.get(path) ?? roundedFill(path, job)) : roundedLine(path, job) };
  });
  return resultOf(
    written.filter(({ path }) => path.contours.length > 0),
    job,
  );
}

/** Each paint as an area or a line, before clipping. What an outline encloses is an area without paint, which only hides. */
function piecesOf(input: Input, job: Job): Piece[] {
  const { strokes, maxCrossings } = job.settings;
  const enclosures = strokes === 'enclose' ? enclosuresOf(input, job).areas : undefined;
  return paintedShapes(input, job).flatMap((shape) =>
    rolesOf(shape).flatMap((role): Piece[] => {
      const { path, stroke = {} } = shape;
      if (shape.isPathData && isRuled(shape)) return [{ path, shape, stroke: 'hairline' }];
      if (role === 'fill') return [{ path, shape, fill: role }];
      if (strokes === 'paint') return [{ path: outlineStroke(path, stroke, { maxCrossings }), shape, fill: role }];
      const enclosed = enclosures?.get(shape);
      return [...(enclosed ? [{ path: enclosed, shape }] : []), lineOf(shape)];
    }),
  );
}

/** Dashes are laid before the line is cut, or they would start afresh on each part. A plotter needs them so anyway. */
function lineOf(shape: InputShape): Piece {
  const { path, stroke } = shape;
  if (!stroke?.dashes) return { path, shape, stroke: 'stroke' };
  const { dashes, dashOffset, transform } = stroke;
  const dashed = transform
    ? transformPath(dash(transformPath(path, inverse(transform)), dashes, dashOffset), transform)
    : dash(path, dashes, dashOffset);
  const solid = { ...shape, stroke: { ...stroke, dashes: undefined } };
  return { path: dashed, shape: solid, stroke: 'stroke' };
}

/** A translucent group is drawn by itself first, and in it opaque shapes do hide each other. */
function withinSheerGroups(pieces: readonly Piece[], job: Job): Piece[] {
  const members = new Map<SvgGroup, number[]>();
  for (const [i, { shape }] of pieces.entries()) {
    for (const group of chainOf(shape.group)) {
      if (group.opacity < 1 && !members.get(group)?.push(i)) members.set(group, [i]);
    }
  }
  const result = [...pieces];
  for (const [group, indices] of members) {
    const outer = chainOf(group).reduce((product, { opacity }) => product * opacity, 1);
    const isSheerHere = ({ shape: { appearance }, fill }: Piece) =>
      fill !== undefined &&
      (appearance[fill]?.opacity !== 1 || 'server' in appearance[fill] || appearance.opacity < outer);
    const own = indices.map((i) => result[i]);
    for (const [k, piece] of cutDown(own, isSheerHere, job).entries()) result[indices[k]] = piece;
  }
  return result;
}

function cutDown(pieces: readonly Piece[], hidesNothing: (piece: Piece) => boolean, job: Job): Piece[] {
  const options = optionsOf(job.settings);
  const coats = pieces.map((piece): Coat => {
    if (hidesNothing(piece)) return {};
    return { [piece.stroke ? 'outline' : 'fill']: piece.path, clips: limitsOf(piece.shape) };
  });
  const parts = visibleCoats(coats, options);
  const areas: Path[] = [];
  const areaAt = (i: number) =>
    (areas[i] ??= clippedFill({ path: pieces[i].path, clips: limitsOf(pieces[i].shape) }, options));
  let covers: Scene | undefined;
  return pieces.map((piece, i) => {
    if (!hidesNothing(piece)) return { ...piece, path: piece.stroke ? parts[i].outline : parts[i].fill };
    if (piece.path.contours.length === 0) return piece;
    covers ??= new Scene(coats.map(({ fill }) => fill ?? ''));
    const above = covers.search(boundsOf(piece.path.contours)).filter((other) => other > i);
    return { ...piece, path: difference([i, ...above].map(areaAt), options) };
  });
}
