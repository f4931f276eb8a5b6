import { serve } from './pool.js';
import { shrinking } from './shrink.js';
import { failureOf, trialAt } from './trials.js';

serve(function* (index, families) {
  const { draw, checks } = trialAt(index, families);
  const drawing = draw();
  const first = failureOf(index, checks, drawing);
  if (!first) return;
  let failure = { ...first, drawing };
  yield failure;
  for (const smaller of shrinking(drawing, (candidate) => failureOf(index, [first.check], candidate)?.fault)) {
    failure = { ...failure, ...smaller };
    yield failure;
  }
  yield { ...failure, isLast: true };
});
