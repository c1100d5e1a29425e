import { custom, type Data, type Mean, type Model, RieszError, rules, toFrame } from '@riesz/core';
import { type EstimateOptions, settingsOf } from './options';
import { type Result, resultOf } from './result/result';
import { summarise } from './result/summarise';
import { run } from './run';

function modelOf(target: Model | Readonly<Record<string, Mean>>): Model {
  if (!rules.object.accepts(target)) {
    throw new RieszError(
      'invalid-option',
      'estimate takes a model, or an object of means such as { effect: mean(…) }, and then the data.',
    );
  }
  return typeof target.prepare === 'function'
    ? (target as Model)
    : custom({ means: target as Record<string, Mean> });
}

/** Debiased estimates with confidence intervals, for a model or for some named means. */
export async function estimate(
  target: Model | Readonly<Record<string, Mean>>,
  data: Data,
  options: EstimateOptions = {},
): Promise<Result> {
  const model = modelOf(target);
  const settings = settingsOf(options);
  settings.signal?.throwIfAborted();
  const fitted = await run(model, toFrame(data), settings);
  return resultOf(summarise(model.name, fitted), fitted);
}
