// Usage: npm run soak [-- --cases N] [--from N] [--family NAME] [--keep]
// The boolean property checks at length. Case i depends on i alone. A failure is shrunk, and with --keep added to the corpus.
import { parseArgs } from 'node:util';
import { appendCase } from '../../corpus/tools/store.js';
import { chainFault, operationFault } from '../boolean/checks.js';
import { FAMILIES } from '../boolean/generators.js';
import { seeded } from '../support/random.js';

/** A chain costs about as much as five other cases. Coprime to the number of families, so each has its chains. */
const CHAIN_EVERY = 25;

const { values } = parseArgs({
  options: {
    cases: { type: 'string', default: '100000' },
    from: { type: 'string', default: '0' },
    family: { type: 'string' },
    keep: { type: 'boolean' },
  },
});
const names = values.family ? [values.family] : Object.keys(FAMILIES);
const [from, cases] = [Number(values.from), Number(values.cases)];

function faultOf(index, operands) {
  try {
    return index % CHAIN_EVERY === 0 ? chainFault(operands, seeded(-index)) : operationFault(operands);
  } catch (error) {
    return `threw ${error}`;
  }
}

/** Each way to drop one operand, one contour or one command. */
function* smaller(operands) {
  for (const [i, { d, fillRule }] of operands.entries()) {
    if (operands.length > 1) yield operands.toSpliced(i, 1);
    for (const parts of [d.split(/(?=M)/), d.split(/(?=[A-Y])/)]) {
      for (const k of parts.keys()) {
        const rest = parts.toSpliced(k, 1).join('');
        if (/^M.*[ACHLQV]/.test(rest)) yield operands.with(i, { d: rest, fillRule });
      }
    }
  }
}

function shrink(index, operands) {
  for (const candidate of smaller(operands)) if (faultOf(index, candidate)) return shrink(index, candidate);
  return operands;
}

let failed = 0;
for (let index = from; index < from + cases; index++) {
  const family = names[index % names.length];
  const operands = FAMILIES[family](seeded(index));
  if (faultOf(index, operands)) {
    failed++;
    const shrunk = shrink(index, operands);
    console.log(`${family}-${index}: ${faultOf(index, shrunk)}\n  ${JSON.stringify(shrunk)}`);
    if (values.keep) appendCase('soak', { type: 'boolean', name: `${family}-${index}`, operands: shrunk });
  }
  if ((index - from + 1) % 5000 === 0) console.error(`${index - from + 1} of ${cases}`);
}
console.log(`${cases - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 || !(cases > 0) ? 1 : 0;
