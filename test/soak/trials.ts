// What each numbered case of the soak is.
import { chainFault, operationFault } from '../boolean/checks.js';
import { FAMILIES } from '../boolean/generators.js';
import { seeded } from '../support/random.js';

export const NAMES = Object.keys(FAMILIES);

/** A chain costs about as much as five other cases. Coprime to the number of families, so each has its chains. */
const CHAIN_EVERY = 25;

export function trialAt(index, families) {
  const family = families[index % families.length];
  const checks = [index % CHAIN_EVERY === 0 ? 'chain' : 'operations'];
  return { name: `${family}-${index}`, drawing: { operands: FAMILIES[family](seeded(index)) }, checks };
}

export function faultOf(index, check, { operands }) {
  try {
    return check === 'chain' ? chainFault(operands, seeded(-index)) : operationFault(operands);
  } catch (error) {
    return `threw ${error}`;
  }
}

export const corpusCaseOf = (name, { operands }) => ({ type: 'boolean', name, operands });
