// What each numbered case of the soak is.
import { firstFailure } from '../boolean/checks.js';
import { FAMILIES } from '../boolean/generators.js';
import { pick, seeded } from '../support/random.js';

export const NAMES = Object.keys(FAMILIES);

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

export const failureOf = (index, checks, drawing) => firstFailure(drawing, checks, () => seeded(-index));

/** The case that puts the drawing to the corpus's nearest question. */
export function corpusCaseOf(name, { operands, tolerance, precision, contours, fillOnly }, check) {
  if (check === 'split') return { type: 'split', name, paths: operands.map(({ d }) => d), tolerance };
  if (check === 'clip') return { type: 'clip', name, path: operands[0].d, region: operands.at(-1), tolerance };
  if (fillOnly) return { type: 'boolean', name, operands };
  return { type: 'clean-boolean', name, operands, tolerance, precision, contours };
}
