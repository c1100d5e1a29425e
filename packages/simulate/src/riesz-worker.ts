import { FOLD_HANDLER, foldHandler } from '@riesz/inference';
import { buildLearner, loadLearners } from '@riesz/study';
import { serve } from '@riesz/workers';
import { SIMULATION_HANDLER, simulationHandler } from './runner/handler';

// The script of a worker. It serves studies too, so a bundle of both packages needs only this one.
serve(async (modules) => {
  const learners = await loadLearners(modules);
  return {
    [FOLD_HANDLER]: foldHandler((spec) => buildLearner(spec, learners)),
    [SIMULATION_HANDLER]: simulationHandler(learners),
  };
});
