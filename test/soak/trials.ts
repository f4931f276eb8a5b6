// What each numbered case of the soak is.
import { firstFailure as booleanFailure } from '../boolean/checks.js';
import { FAMILIES as BOOLEANS } from '../boolean/generators.js';
import { firstFailure as offsetFailure, CHECKS as PEN_CHECKS } from '../offset/checks.js';
import { FAMILIES as OFFSETS } from '../offset/generators.js';
import { pick, seeded } from '../support/random.js';

const FAMILIES = { ...BOOLEANS, ...OFFSETS };

export const NAMES = Object.keys(FAMILIES);

/** Names that stand for several families. */
export const GROUPS = { booleans: Object.keys(BOOLEANS), strokes: Object.keys(OFFSETS) };

/** Its drawing is made on demand, since some are made with the library, which may throw or hang. */
export function trialAt(index, families) {
  const family = families[index % families.length];
  const { make, rounds } = FAMILIES[family];
  return {
    name: `${family}-${index}`,
    checks: pick(seeded(index + 2 ** 30), rounds),
    draw: () => make(seeded(index)),
  };
}

export function failureOf(index, checks, drawing) {
  const firstFailure = checks[0] in PEN_CHECKS ? offsetFailure : booleanFailure;
  return firstFailure(drawing, checks, () => seeded(-index));
}

/** The case that puts the drawing to the corpus's nearest question. It has none about strokes and offsets. */
export function corpusCaseOf(name, { operands, tolerance, precision, contours, fillOnly }, check) {
  if (check in PEN_CHECKS) return undefined;
  if (check === 'split') return { type: 'split', name, paths: operands.map(({ d }) => d), tolerance };
  if (check === 'clip') return { type: 'clip', name, path: operands[0].d, region: operands.at(-1), tolerance };
  if (fillOnly) return { type: 'boolean', name, operands };
  return { type: 'clean-boolean', name, operands, tolerance, precision, contours };
}
