import { runStudy, type Study, studyThreads } from '@riesz/study';

const x = Array.from({ length: 200 }, (_, i) => Math.sin(i));
const data = { x, d: x.map((_, i) => i % 2), y: x.map((value, i) => value + Math.cos(i * i)) };
const base = { model: 'effect', outcome: 'y', treatment: 'd', covariates: ['x'], folds: 2 };

/** What a user's program sees when it asks for threads. `module` is the URL of mean.js. */
export async function observe(module: string) {
  const learnerModules = { mean: module };
  const run = (keys: object, options = {}) =>
    runStudy({ ...base, ...keys } as Study, data, { learnerModules, ...options });
  const learner = (options: object) => ({ regression: { name: 'mean', ...options }, riesz: 'ols' });
  const placeOf = async (keys: object, options = {}) =>
    (await run({ learner: learner({}), ...keys }, options)).regressions[0].chosen[0];
  // These threads are never closed, and the program must end all the same.
  const executor = studyThreads({ threads: 2, learnerModules });
  const mixed = { learner: { regression: { name: 'mean', shift: 1 }, riesz: 'ols' } };
  const bitsOf = async (options: object) => JSON.stringify((await run(mixed, options)).estimates);
  return {
    asked: await placeOf({ threads: 2 }),
    unasked: await placeOf({}),
    same: (await bitsOf({ executor })) === (await bitsOf({})),
    code: await run({ learner: learner({ fault: 'own' }) }, { executor }).catch(({ code }) => code),
  };
}
