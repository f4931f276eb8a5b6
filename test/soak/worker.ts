import { serve } from './pool.js';
import { shrinking } from './shrink.js';
import { faultOf, trialAt } from './trials.js';

serve(function* (index, families) {
  const { drawing, checks } = trialAt(index, families);
  for (const check of checks) {
    const fault = faultOf(index, check, drawing);
    if (!fault) continue;
    let failure = { check, fault, drawing };
    yield failure;
    for (const smaller of shrinking(drawing, (candidate) => faultOf(index, check, candidate))) {
      failure = { check, ...smaller };
      yield failure;
    }
    yield { ...failure, isLast: true };
    return;
  }
});
