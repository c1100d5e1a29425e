import { FOLD_HANDLER, foldHandler } from '@riesz/inference';
import { serve } from '@riesz/workers';
import { buildLearner } from './adapters';
import { loadLearners } from './modules';

// The script of a worker. Its name is one that no file of a user's would have, since it is looked
// for beside whatever bundle holds this package.
serve(async (modules) => {
  const learners = await loadLearners(modules);
  return { [FOLD_HANDLER]: foldHandler((spec) => buildLearner(spec, learners)) };
});
