import { type Frame, RieszError } from '@riesz/core';
import { among } from '../infer/joint';
import { readingsOf } from '../infer/readings';
import type { AskedSettings } from '../options/settings';
import type { Result } from '../result/result';
import type { Request } from '../variants/list';
import { nameInVariant } from '../variants/names';
import type { Fitted } from '../variants/stack';
import { fitVariants, joinVariants, type Planned } from '../variants/variants';
import { poolResults } from './pool';
import { withRows } from './result';
import { rubin } from './rubin';
import type { CompletedSet } from './sets';

const UNPOOLED = {
  heterogeneity:
    'each imputation would rank the units in its own way. Use "by" or "projection", which are pooled',
  sensitivity: 'its bounds are not about normal. For a risk ratio, read the E-value',
};

function checkFeatures(settings: AskedSettings): void {
  const key = (['heterogeneity', 'sensitivity'] as const).find((own) => settings[own]);
  if (!key) return;
  throw new RieszError(
    'invalid-option',
    `Rubin's rules cannot pool "${key}": ${UNPOOLED[key]}; or leave "imputations" out, and choose one data set with "where".`,
  );
}

/** Runs a study on each set in turn, with one count of progress. A fault says which set it is in. */
async function runEach<Value>(
  { model, settings }: Request,
  sets: readonly CompletedSet[],
  run: (request: Request, table: Frame) => Promise<Value>,
): Promise<Value[]> {
  const values: Value[] = [];
  for (const [k, { label, table }] of sets.entries()) {
    const onProgress: AskedSettings['onProgress'] = ({ done, total }) => {
      if (k === 0 || done > 0)
        settings.onProgress?.({ done: k * total + done, total: sets.length * total });
    };
    try {
      values.push(await run({ model, settings: { ...settings, onProgress } }, table));
    } catch (error) {
      if (!(error instanceof RieszError) || error.code === 'invalid-option') throw error;
      throw new RieszError(error.code, `In imputation ${label}: ${error.message}`, {
        cause: error,
      });
    }
  }
  return values;
}

function poolFits(each: readonly Fitted[]): Fitted {
  const results = each.map(({ result }) => result);
  return { ...each[0], result: withRows(poolResults(results, each[0].study), results) };
}

/** A study's result on several completed data sets, by Rubin's rules. */
export async function estimateImputed(
  request: Request,
  sets: readonly CompletedSet[],
  plan: (request: Request, table: Frame) => Promise<Planned>,
): Promise<Result> {
  const checkedPlan: typeof plan = (own, table) => {
    checkFeatures(own.settings);
    return plan(own, table);
  };
  if (!(request.settings.outcomes ?? request.settings.specifications)) {
    const each = await runEach(request, sets, async (own, table) => {
      const { study, run } = await checkedPlan(own, table);
      return { study, result: await run(own.settings.onProgress) };
    });
    return poolFits(each).result;
  }
  const runs = await runEach(request, sets, (own, table) => fitVariants(own, table, checkedPlan));
  const fitted = runs[0].fitted.map((_, v) => poolFits(runs.map((run) => run.fitted[v])));
  const estimates = fitted.flatMap((variant) =>
    variant.result.estimates.map((own) => ({ ...own, name: nameInVariant(variant, own.name) })),
  );
  const names = estimates.map(({ name }) => name);
  const [own, alike] = (['own', 'alike'] as const).map((key) =>
    rubin(
      runs.map(({ stacked }) => among(stacked[key], names)),
      readingsOf(estimates),
    ),
  );
  const joined = joinVariants({ ...runs[0], fitted, stacked: { own, alike } });
  const missingInformation = names.map((name, j) => ({ name, share: own.lost[j] }));
  return Object.assign(joined, { imputations: { count: sets.length, missingInformation } });
}
