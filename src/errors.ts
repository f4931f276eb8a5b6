/** Stable: a code keeps its meaning in every release. */
export type ErrorCode =
  | 'invalid-argument'
  | 'non-finite'
  | 'out-of-range'
  | 'empty-curve'
  | 'degree-too-high'
  | 'path-syntax'
  | 'invalid-svg'
  | 'limit-exceeded'
  | 'topology';

/** The one error that the library throws. The message names the argument, the place in it and the cause. */
export class CurveClipError extends Error {
  override readonly name = 'CurveClipError';
  readonly code: ErrorCode;
  /** Where in the path data the fault is, in UTF-16 units from 0. */
  readonly offset?: number;

  constructor(code: ErrorCode, message: string, offset?: number) {
    super(message);
    this.code = code;
    if (offset !== undefined) this.offset = offset;
  }
}

/** A short description of a wrong value, for a message. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (Array.isArray(value)) return `an array of length ${value.length}`;
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/** The error for a value of the wrong type or form. */
export function invalid(name: string, expected: string, value: unknown): CurveClipError {
  return new CurveClipError('invalid-argument', `${name}: expected ${expected}, got ${describe(value)}`);
}

/** Throws unless `value` is a finite number from `min` to `max`. */
export function checkNumber(value: unknown, name: string, min = -Infinity, max = Infinity): asserts value is number {
  if (typeof value !== 'number') throw invalid(name, 'a number', value);
  if (!Number.isFinite(value)) throw new CurveClipError('non-finite', `${name}: ${value} is not a finite number`);
  if (value < min || value > max) {
    const limit = value < min ? `below the limit of ${min}` : `above the limit of ${max}`;
    throw new CurveClipError('out-of-range', `${name}: ${value} is ${limit}`);
  }
}

/** Throws unless `options` is an object or was left out. A list or a path there is an operand that would be ignored. */
export function checkOptions(options: unknown): void {
  if (options === undefined) return;
  if (typeof options !== 'object' || options === null) throw invalid('options', 'an object', options);
  if (Symbol.iterator in options || ('contours' in options && Array.isArray(options.contours))) {
    throw new CurveClipError('invalid-argument', 'options: expected an object of options, got a list or a path');
  }
}

/** Throws if a property has only the name that another library gives it. `ownNames` leads from those to ours. */
export function checkNames(given: object, name: string, ownNames: ReadonlyMap<string, string>): void {
  const values = given as Record<string, unknown>;
  for (const key in values) {
    const own = ownNames.get(key);
    if (own === undefined || values[own] !== undefined || values[key] === undefined) continue;
    throw new CurveClipError('invalid-argument', `${name}.${key}: there is no such property; it is called ${own}`);
  }
}
