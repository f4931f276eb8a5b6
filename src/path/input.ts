import type { Loose } from '../curve/loose.js';
import { endOf, partBetween, startOf } from '../curve/operations.js';
import { distance, samePoint } from '../curve/point.js';
import { toleranceFor } from '../curve/tolerance.js';
import { type Curve, isArc, type Point } from '../curve/types.js';
import { checkCurve, isValidCurve, isValidPoint } from '../curve/validate.js';
import { CurveClipError, checkOptions, invalid } from '../errors.js';
import { hullBoxOf } from './contour.js';
import { checkFillRule, readContours } from './parse.js';
import type { Contour, FillOptions, FillRule, Path, PathInput } from './types.js';

/**
 * The valid path for an argument that errors call `name`. Every segment of the result starts exactly where the one
 * before it ends: a path with gaps within the default tolerance comes back as a mended copy, and any other as itself.
 * Path data is filled by `fillRule`, and a `Path` by its own.
 */
export function toPath(input: Loose<PathInput>, name: string, fillRule: FillRule = 'nonzero'): Path {
  if (typeof input === 'string') return { contours: readContours(input, name), fillRule };
  if (!isRecord(input)) throw invalid(name, 'a path or a string of path data', input);
  const { contours } = input;
  if (!Array.isArray(contours)) throw invalid(`${name}.contours`, 'an array of contours', contours);
  if (input.fillRule !== 'nonzero') checkFillRule(input.fillRule, `${name}.fillRule`);
  let joined = true;
  for (let i = 0; i < contours.length; i++) if (!checkContour(contours[i], name, i)) joined = false;
  const path = input as Path;
  return joined ? path : withExactJoints(path, name);
}

export function toPaths(inputs: readonly Loose<PathInput>[], name: string, fillRule?: FillRule): Path[] {
  if (!Array.isArray(inputs)) throw invalid(name, 'an array of paths', inputs);
  const paths: Path[] = [];
  for (let i = 0; i < inputs.length; i++) paths.push(toPath(inputs[i], `${name}[${i}]`, fillRule));
  return paths;
}

/** The rule for the path data that is given beside these options. */
export function givenFillRule(options: Loose<FillOptions> | undefined): FillRule {
  checkOptions(options);
  return options ? fillRuleIn(options, 'options') : 'nonzero';
}

/** The rule in an object that errors call `name`. */
export function fillRuleIn({ fillRule }: Loose<FillOptions>, name: string, fallback: FillRule = 'nonzero'): FillRule {
  if (fillRule === undefined) return fallback;
  checkFillRule(fillRule, `${name}.fillRule`);
  return fillRule;
}

/** Throws unless the contour is valid, and tells whether its joints are exact. Names are built only for an error. */
function checkContour(contour: Contour, name: string, index: number): boolean {
  if (!isRecord(contour)) throw invalid(`${name}.contours[${index}]`, 'a contour { segments, closed }', contour);
  const { segments, closed } = contour;
  if (!Array.isArray(segments)) throw invalid(`${name}.contours[${index}].segments`, 'an array of curves', segments);
  if (typeof closed !== 'boolean') throw invalid(`${name}.contours[${index}].closed`, 'true or false', closed);
  let joined = true;
  let end: Point | undefined;
  for (let i = 0; i < segments.length; i++) {
    const segment = segments[i];
    // Segments mostly share the very point at which they join, and that has been checked.
    if (!(end && continuesFrom(end, segment))) {
      if (!isValidCurve(segment)) checkCurve(segment, `${name}.contours[${index}].segments[${i}]`);
      if (end && !samePoint(end, startOf(segment))) joined = false;
    }
    end = endOf(segment);
  }
  return joined;
}

/** Whether the segment is a valid line, quadratic or cubic that starts with the object `start`. */
function continuesFrom(start: Point, segment: unknown): boolean {
  if (!Array.isArray(segment) || segment[0] !== start || segment.length > 4) return false;
  for (let i = 1; i < segment.length; i++) if (!isValidPoint(segment[i])) return false;
  return true;
}

function isRecord(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function withExactJoints(path: Path, name: string): Path {
  const tolerance = toleranceFor(undefined, hullBoxOf(path.contours));
  const contours = path.contours.map((contour, index) => {
    const segments = [...contour.segments];
    for (let i = 1; i < segments.length; i++) {
      const joint = endOf(segments[i - 1]);
      const gap = distance(joint, startOf(segments[i]));
      if (gap > tolerance) {
        const cause = `starts ${gap} away from the end of the segment before it; start a new contour, or add a line`;
        throw new CurveClipError('invalid-argument', `${name}.contours[${index}].segments[${i}]: ${cause}`);
      }
      if (!samePoint(joint, startOf(segments[i]))) segments[i] = startingAt(segments[i], joint);
    }
    return { segments, closed: contour.closed };
  });
  return { contours, fillRule: path.fillRule };
}

function startingAt(curve: Curve, from: Point): Curve {
  // Refitting an arc of nearly a whole turn would swing it round, so there its drift takes up the shift.
  if (isArc(curve) && Math.abs(curve.sweep) > 180) return { ...curve, from };
  return partBetween(curve, 0, 1, from, endOf(curve));
}
