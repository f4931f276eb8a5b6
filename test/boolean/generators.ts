// The families of drawings for the property tests and the soak. A drawing has `operands`, and may have a `tolerance`, a
// `precision` for `roundPath`, the number of `contours` in its union, the least length of the `border` that its operands
// share, and `fillOnly` if it is judged by its fill alone.
import { readOutline } from '../../corpus/geometry/outline.js';
import { frameOf } from '../../corpus/geometry/trace.js';
import { below, magnitude, pick, several } from '../support/random.js';
import { EXACT, moved } from './exact-generators.js';
import { crowd, fedBack, flatArcs, resavedIcon, roundedNeighbours, thinGap } from './rounded-generators.js';

const SOURCES = [...Object.values(EXACT), crowd, resavedIcon, roundedNeighbours];

const frameOfAll = (operands) => frameOf(operands.flatMap(({ d }) => readOutline(d, true)));

/** Operands of any kind, scaled so that their size is about `size`, which decimals then relate to. */
function sized(random, size) {
  const operands = pick(random, SOURCES)(random);
  const own = frameOfAll(operands).size;
  // By a power of ten, so that what was on a grid of decimals stays on one.
  const scale = own > 0 ? 10 ** Math.round(Math.log10(size / own)) : 1;
  if (scale === 1) return operands;
  return operands.map(({ d, fillRule }) => ({ d: moved(d, [scale, 0, 0, scale, 0, 0]), fillRule }));
}

const coarse = (random, operands) => magnitude(random, 1e-4, 5e-2) * (frameOfAll(operands).size || 1);

// A case of the soak runs one of its family's `rounds` of checks. The property tests run them all.
const CORE = ['combine', 'divide', 'clip'];
const EXTRAS = ['slice', 'components', 'split'];
/** A chain costs about as much as five other cases. */
const EXACT_ROUNDS = [['chain'], ...several(21, () => CORE), ...EXTRAS.map((extra) => [...CORE, extra])];
const EACH = [['combine'], ['combine'], ['divide'], ['clip'], ['split'], ['slice'], ['components']];

const family = (rounds, make) => ({ rounds, make });
const exact = (rounds, make) => family(rounds, (random) => ({ operands: make(random) }));

export const FAMILIES = {
  ...Object.fromEntries(Object.entries(EXACT).map(([name, make]) => [name, exact(EXACT_ROUNDS, make)])),
  crowds: exact(EACH, crowd),
  'resaved-icons': exact(EACH, resavedIcon),
  neighbours: exact(EACH, roundedNeighbours),
  'fed-back': exact([['combine'], ...EACH], (random) => fedBack(random, sized(random, magnitude(random, 10, 1000)))),
  'flat-arcs': family([['combine'], ['combine', 'divide'], ['slice', 'components', 'clip']], (random) => ({
    operands: flatArcs(random),
    fillOnly: true,
  })),
  tolerances: family([...EACH, ['far']], (random) => {
    const operands = pick(random, SOURCES)(random);
    return { operands, tolerance: coarse(random, operands) };
  }),
  gaps: family([...several(5, () => ['gaps']), ['far'], ['far'], ...EACH], (random) => ({
    ...thinGap(random),
    contours: 1,
    border: 100,
  })),
  precisions: family(
    [['combine'], ['combine'], ['round'], ['round'], ['divide'], ['slice', 'components']],
    (random) => {
      const precision = below(random, 7);
      // Mostly with few units across the drawing, where rounding does harm.
      const operands = sized(random, magnitude(random, 10, random() < 0.7 ? 1e3 : 1e7) * 10 ** -precision);
      return { operands, precision, tolerance: random() < 0.2 ? coarse(random, operands) : undefined };
    },
  ),
};

/** Every check that a family has. */
export const checksOf = ({ rounds }) => [...new Set(rounds.flat())];
