// Making a sweep costs more than running a small one, and a third of running a large one, so sweeps are used again.
// A call takes its sweep away while it works, so the caller's getters may safely call the library meanwhile.
import { Sweep } from './sweep.js';

/** Sizes in strands and links, of about 70 bytes each. A small sweep is kept for good, and a large one until memory is wanted. */
const SMALL = 2 ** 15;
const LARGE = 2 ** 20;

let small: Sweep | undefined;
let large: WeakRef<Sweep> | undefined;

/** Lends `work` a sweep that suits so many segments. One that `work` throws on is left in disorder, and dropped. */
export function withSweep<T>(segments: number, work: (sweep: Sweep) => T): T {
  const isSmall = 4 * segments < SMALL;
  const sweep = (isSmall ? small : large?.deref()) ?? new Sweep();
  if (isSmall) small = undefined;
  else large = undefined;
  const result = work(sweep);
  const { strands, linkCount } = sweep.graph;
  if (isSmall && strands.count + linkCount <= SMALL) small = sweep;
  else if (strands.count + linkCount <= LARGE) large = new WeakRef(sweep);
  strands.clear();
  return result;
}
