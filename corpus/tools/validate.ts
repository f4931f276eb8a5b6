import { readOutline } from '../geometry/outline.js';
import { type Bezier, type Case, KEPT_SIDES, OPERATIONS } from './format.js';

type Test = (value: unknown) => boolean;
type Fields = Record<string, Test>;

const isText: Test = (value) => typeof value === 'string';
const isParameter: Test = (value) => typeof value === 'number' && value >= 0 && value <= 1;
const optional =
  (test: Test): Test =>
  (value) =>
    value === undefined || test(value);
const oneOf =
  (...choices: unknown[]): Test =>
  (value) =>
    choices.includes(value);
const listOf =
  (test: Test, least = 0, most = Infinity): Test =>
  (value) =>
    Array.isArray(value) && value.length >= least && value.length <= most && value.every(test);
const record =
  (fields: Fields): Test =>
  (value) =>
    typeof value === 'object' && value !== null && wrongField(value, fields) === undefined;
const each = (keys: readonly string[], test: Test): Fields => Object.fromEntries(keys.map((key) => [key, test]));

const isPoint = listOf(Number.isFinite, 2, 2);
const isArc = record({
  ...each(['center', 'from', 'to'], isPoint),
  ...each(['rx', 'ry', 'rotation', 'start', 'sweep'], Number.isFinite),
});
const isCurve: Test = (value) => isControlPoints(value) || isArc(value);
const isPathData: Test = (value) => typeof value === 'string' && readOutline(value) !== undefined;

const isRegion = record({ d: isPathData, fillRule: oneOf('nonzero', 'evenodd') });
const isLength: Test = (value) => Number.isFinite(value) && Number(value) >= 0;
const isCount: Test = (value) => Number.isInteger(value) && isLength(value);

const PATH_FIELDS: Fields = {
  a: isPathData,
  b: optional(isPathData),
  hits: listOf(
    record({
      kind: oneOf('cross', 'touch', 'overlap', undefined),
      point: isPoint,
      end: optional(record({ point: isPoint })),
    }),
  ),
};

const FIELDS: Record<Case['type'], Fields> = {
  curves: {
    ...each(['a', 'b'], isCurve),
    contacts: listOf(record({ ...each(['t1', 't2', 'sine'], isParameter), kind: oneOf('cross', 'touch', undefined) })),
    shared: optional(listOf(listOf(isParameter, 2, 2))),
  },
  paths: PATH_FIELDS,
  boolean: {
    operands: listOf(isRegion, 1),
    areas: optional(record(each(OPERATIONS, optional(Number.isFinite)))),
  },
  'clean-boolean': {
    operands: listOf(isRegion, 1),
    tolerance: optional(isLength),
    precision: optional((value) => isCount(value) && Number(value) <= 100),
    contours: optional(isCount),
  },
  'tolerant-paths': { ...PATH_FIELDS, tolerance: isLength },
  split: { paths: listOf(isPathData, 1), tolerance: optional(isLength), pieces: optional(listOf(isCount)) },
  clip: {
    path: isPathData,
    region: isRegion,
    tolerance: optional(isLength),
    lengths: optional(record(each(KEPT_SIDES, optional(isLength)))),
  },
};

export function isControlPoints(value: unknown): value is Bezier {
  return listOf(isPoint, 1)(value);
}

/** Throws unless `value` is a case. Fields that this version does not know are allowed. */
export function checkCase(value: unknown, where: string): asserts value is Case {
  if (typeof value !== 'object' || value === null) throw new Error(`${where}: a case must be an object`);
  const field =
    wrongField(value, { type: oneOf(...Object.keys(FIELDS)), name: isText }) ??
    wrongField(value, FIELDS[(value as Case).type]);
  if (field) throw new Error(`${where}: "${field}" is missing or malformed`);
}

function wrongField(value: object, fields: Fields): string | undefined {
  return Object.keys(fields).find((key) => !fields[key](Reflect.get(value, key)));
}
