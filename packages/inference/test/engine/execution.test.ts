import { custom } from '@riesz/core';
import { estimate, foldHandler } from '@riesz/inference';
import { learnerFrom } from '@riesz/learners';
import { expect, test } from 'vitest';
import { observational, twoStage } from './fixtures';

const [rows, model] = [observational(300), custom(twoStage)];

test('tasks give the same bits when they are cloned and run backwards', async () => {
  const executor = {
    async run(job) {
      const run = await foldHandler(learnerFrom)(structuredClone(job.shared()));
      for (const task of [...job.tasks].reverse())
        job.receive(task, structuredClone(await run(task)));
    },
  };
  const options = { repeats: 2, weights: 'w', cluster: 'school' };
  expect(JSON.stringify(await estimate(model, rows, { ...options, executor }))).toBe(
    JSON.stringify(await estimate(model, rows, options)),
  );
});

test('the seed alone decides the result', async () => {
  const [a, b, c] = await Promise.all(
    [1, 1, 2].map(async (seed) => (await estimate(model, rows, { seed })).estimates),
  );
  expect(a).toEqual(b);
  expect(a).not.toEqual(c);
});

test('progress counts every task, and an abort stops the rest', async () => {
  const seen = [];
  await estimate(model, rows, {
    learner: 'ols',
    folds: 2,
    repeats: 2,
    onProgress: ({ done, total }) => seen.push(`${done}/${total}`),
  });
  expect(seen).toEqual(['0/4', '1/4', '2/4', '3/4', '4/4']);

  const controller = new AbortController();
  let reached = 0;
  const onProgress = ({ done }) => (reached = done) === 2 && controller.abort();
  await expect(
    estimate(model, rows, { learner: 'ols', folds: 5, signal: controller.signal, onProgress }),
  ).rejects.toMatchObject({ name: 'AbortError' });
  expect(reached).toBe(2);
});
