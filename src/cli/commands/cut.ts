// `clip`, `slice` and `split`. As path data the first two treat their input as one path, but in a file each shape
// keeps its own paint.
import { clipContours } from '../../boolean/clip.js';
import { difference, intersection, slice, splitAtIntersections, union } from '../../boolean/index.js';
import { grown } from '../../curve/box.js';
import { startOf } from '../../curve/operations.js';
import { toleranceFor } from '../../curve/tolerance.js';
import { contains } from '../../hit/index.js';
import { allClosed, asPath, drawnSegments } from '../../path/contour.js';
import { boundsOf } from '../../path/measure.js';
import type { Contour, Path } from '../../path/types.js';
import { Scene } from '../../scene/index.js';
import { clippedFill, strokeArea } from '../../svg/clipped.js';
import { optionsOf } from '../arguments.js';
import type { Job, Result } from '../command.js';
import { areasOf, lineOf, lineShapes, linesOf, regionOf, remainsOf } from '../input/operands.js';
import { isWidthless, rolesOf } from '../input/roles.js';
import type { InputShape } from '../input/types.js';
import { pictureOf } from '../output/picture.js';
import { dataOf, type Piece, roundedFaces, roundedFill } from '../output/pieces.js';
import { warnOfSlivers } from './slivers.js';

export function runClip(job: Job): Result {
  const [input, other] = job.inputs;
  const { keep } = job.settings;
  const options = optionsOf(job.settings);
  const shapes = lineShapes(input);
  const lines = shapes.map((shape) => lineOf(shape, job));
  const region = regionOf(other, job);
  const parts = clipContours(asPath(lines.flatMap(({ contours }) => contours)), region, { ...options, keep });
  const data = () => dataOf(asPath(parts.flat()), job);

  const piecesOf = (shape: InputShape, line: Path, borderNear: (path: Path) => Contour[]): Piece[] => {
    const fill = shape.appearance.fill && !shape.isPathData ? clippedFill(shape, options) : undefined;
    const area = fill && union([fill], options);
    if (!fill || !area?.contours.length) {
      if (isWidthless(shape)) return [{ path: line, shape }];
      return [{ path: line, shape, stroke: shape.appearance.stroke ? 'stroke' : 'hairline' }];
    }
    const isKept = () => contains(region, startOf(area.contours[0].segments[0])) !== (keep === 'outside');
    const cut = () => (keep === 'outside' ? difference : intersection)([fill, region], options);
    const left = borderNear(area).length > 0 ? cut() : isKept() ? fill : asPath([]);
    return remainsOf(shape, left, line, job).map((piece) =>
      piece.stroke ? piece : { ...piece, path: roundedFill(piece.path, job) },
    );
  };
  const picture = () => {
    const borderNear = segmentFinder(allClosed(region), job);
    let end = 0;
    const pieces = shapes.flatMap((shape, i) => {
      const start = end;
      end += lines[i].contours.length;
      return piecesOf(shape, asPath(parts.slice(start, end).flat()), borderNear);
    });
    return { pieces };
  };
  return { isGeometry: true, lines: () => [data()], json: () => ({ path: data() }), picture };
}

export function runSlice(job: Job): Result {
  const [input, other] = job.inputs;
  const options = optionsOf(job.settings);
  const areas = areasOf(input, job);
  const knife = linesOf(other, job);
  const sliced = (path: Path, lines: Path) => {
    const exact = slice(path, lines, options);
    return { exact, parts: roundedFaces(exact, job) };
  };

  const lines = () => {
    const { exact, parts } = sliced(regionOf(input, job, areas), knife);
    warnOfSlivers(exact, parts, job);
    return parts.map((path) => dataOf(path, job));
  };
  const picture = () => {
    const knifeNear = segmentFinder(knife, job);
    const results = (job.settings.strokes === 'paint' ? areas.flatMap((area) => byRole(area.shape, job)) : areas)
      .filter(({ path }) => path.contours.length > 0)
      .map((area) => ({ area, ...sliced(area.path, asPath(knifeNear(area.path))) }));
    if (results.length === 1) warnOfSlivers(results[0].exact, results[0].parts, job);
    return pictureOf(
      results.flatMap(({ area, parts }) => parts.map((path) => ({ ...area, path }))),
      'area',
    );
  };
  return { isGeometry: true, lines, json: () => lines().map((path) => ({ path })), picture };
}

/** Finds the segments of a line that may touch a path, each as a contour, so that no shape pays for all of the line. */
function segmentFinder(line: Path, { settings: { tolerance = 0 } }: Job): (path: Path) => Contour[] {
  const contours = line.contours.flatMap(drawnSegments).map((segment) => ({ segments: [segment], closed: false }));
  const scene = new Scene(contours.map((contour) => asPath([contour])));
  return (path) => {
    const box = boundsOf(path.contours);
    // Welding moves an outline by at most four tolerances.
    return scene.search(grown(box, 4 * Math.max(tolerance, toleranceFor(undefined, box)))).map((i) => contours[i]);
  };
}

/** The area of each of a shape's paints. */
function byRole(shape: InputShape, { settings }: Job): Piece[] {
  const areaOf = { fill: clippedFill, stroke: strokeArea };
  return rolesOf(shape).map((fill) => ({ path: areaOf[fill](shape, optionsOf(settings)), shape, fill }));
}

export function runSplit(job: Job): Result {
  const options = optionsOf(job.settings);
  const shapes = job.inputs.flatMap(lineShapes);
  const fills = shapes.map((shape) => shape.appearance.fill && clippedFill(shape, options));
  const data = () => {
    const paths = shapes.map((shape, i) => fills[i] ?? lineOf(shape, job));
    return splitAtIntersections(paths, options).map((path, i) => {
      return { path: dataOf(path, job), fillRule: path.fillRule, id: shapes[i].id };
    });
  };
  const picture = () => {
    const pieces = shapes.flatMap((shape, i) => remainsOf(shape, fills[i], lineOf(shape, job), job));
    const paths = splitAtIntersections(
      pieces.map(({ path }) => path),
      options,
    );
    return pictureOf(
      pieces.map((piece, i) => ({ ...piece, path: paths[i] })),
      'line',
    );
  };
  return { isGeometry: true, lines: () => data().map(({ path }) => path), json: data, picture };
}
