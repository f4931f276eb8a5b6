// The paths of a result, each with the shape whose paint, id and groups it keeps.
import { isPoint } from '../../curve/operations.js';
import { formatPath } from '../../path/format.js';
import { parsePath } from '../../path/parse.js';
import type { Path } from '../../path/types.js';
import { roundFaces, roundFill } from '../../round/round.js';
import type { Job, Result } from '../command.js';
import type { Role } from '../input/roles.js';
import type { InputShape } from '../input/types.js';

export interface Piece {
  readonly path: Path;
  readonly shape: InputShape;
  /** Which of the shape's paints fills it. */
  readonly fill?: Role;
  /** The shape's own stroke, or a thin line for a result that would otherwise not show. */
  readonly stroke?: 'stroke' | 'hairline';
}

export function dataOf(path: Path, { settings: { precision, arcs } }: Job): string {
  return formatPath(path, { precision, arcs });
}

/** The result of a command that gives one path a line, each in the paint of its shape. */
export function resultOf(pieces: readonly Piece[], job: Job): Result {
  return {
    isGeometry: true,
    lines: () => pieces.map(({ path }) => dataOf(path, job)),
    json: () =>
      pieces.map(({ path, shape, fill, stroke }) => ({
        path: dataOf(path, job),
        fillRule: path.fillRule,
        shape: shape.index,
        id: shape.id ?? null,
        fill: (fill && shape.appearance[fill]?.color) ?? null,
        stroke: (stroke && shape.appearance.stroke?.color) ?? null,
      })),
    picture: () => ({ pieces }),
  };
}

/** A fill that is clean when it is written with `--precision`. */
export function roundedFill(path: Path, { settings: { precision, arcs } }: Job): Path {
  return precision === undefined ? path : roundFill(path, precision, arcs);
}

/** The same for clean fills that lie side by side, and must still fit. */
export function roundedFaces(paths: readonly Path[], { settings: { precision, arcs } }: Job): readonly Path[] {
  return precision === undefined ? paths : roundFaces(paths, precision, arcs);
}

/** A line with each number rounded, less the segments that this leaves without length. A dot stays. */
export function roundedLine(path: Path, job: Job): Path {
  if (job.settings.precision === undefined) return path;
  const contours = parsePath(dataOf(path, job)).contours.map(({ segments, closed }) => {
    const long = segments.filter((segment) => !isPoint(segment));
    return { segments: long.length > 0 ? long : segments.slice(0, 1), closed };
  });
  return { contours, fillRule: path.fillRule };
}

/** Whether it is an area through which what is below may show. */
export function isSheer({ shape, fill }: Piece): boolean {
  return fill !== undefined && !shape.appearance[fill]?.opaque;
}
