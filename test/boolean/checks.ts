// What must hold for any drawing. A check takes a subject and a source of random numbers, and returns its first fault.
import * as curveclip from '../../src/index.js';
import { farFault } from './far-checks.js';
import { chainFault, combineFault, gapFault, roundFault } from './fill-checks.js';
import { clipCheckFault, splitFault } from './line-checks.js';
import { componentsFault, divideFault, sliceFault } from './part-checks.js';
import { Subject } from './subject.js';

const CHECKS = {
  combine: combineFault,
  chain: chainFault,
  round: roundFault,
  gaps: gapFault,
  divide: divideFault,
  slice: sliceFault,
  components: componentsFault,
  clip: clipCheckFault,
  split: splitFault,
  far: farFault,
};

/** The first of the named checks to fail, as `{ check, fault }`. A throw is a fault. */
export function firstFailure(drawing, checks, randomFor, library = curveclip) {
  let subject: Subject | undefined;
  for (const check of checks) {
    try {
      subject ??= new Subject(drawing, library);
      const fault = CHECKS[check](subject, randomFor());
      if (fault) return { check, fault };
    } catch (error) {
      return { check, fault: `threw ${error}` };
    }
  }
}
