import { checkOptions, RieszError, type Rule, rules } from '@riesz/core';
import { trendRules, trendSensitivity } from '@riesz/did';
import { type LoadedResult, settingRules } from '@riesz/inference';
import type { TableFormat } from '@riesz/report';
import { writeWhole } from '@riesz/report/node';
import { loadResult } from '@riesz/study';
import { reportOf } from '../output/report';
import { summariseTrends } from '../output/trends';
import { conform, conformKeys, snakeCase } from './keys';

type Options = Record<string, unknown>;

/** What a client may ask about a saved result. */
export type Question = { saved: string } & (
  | { action: 'plots' }
  | { action: 'intervals'; level: number }
  | { action: 'report' | 'save'; path: string }
  | { action: 'derive' | 'test' | 'band'; family: unknown }
  | { action: 'trends'; options: Options }
);

/** A table of one saved result, or of several side by side. */
export interface TableRequest {
  action: 'table';
  saved: string | string[];
  titles?: string[] | null;
  format: TableFormat;
  options: Options;
  path: string | null;
}

const names = rules.list('a list of names', rules.text);
const familyRule = rules.either(names, settingRules.derived);

/** An argument in the shape of its rule. */
function checked<Value>(name: string, rule: Rule, given: unknown): Value {
  const value = conform(rule, given);
  checkOptions('The call', { [name]: value }, { [name]: rule });
  return value as Value;
}

function intervalsAt(result: LoadedResult, level: number): object[] {
  // The band over one estimate is that estimate's interval.
  Object.assign(result, { level: checked<number>('level', settingRules.level, level) });
  return result.estimates.flatMap(({ name }) => result.band([name]).intervals);
}

async function boundTrends(result: LoadedResult, options: Options): Promise<object> {
  if (result.variants) {
    throw new RieszError(
      'invalid-option',
      'This result holds several studies. Select one outcome or specification, and bound its trends.',
    );
  }
  const sensitivity = trendSensitivity(result, conformKeys(trendRules, options));
  const kinds = (['smoothness', 'relativeMagnitudes'] as const).map((key) => ({
    kind: snakeCase(key),
    ...sensitivity[key],
  }));
  return {
    summary: summariseTrends(sensitivity),
    intervals: kinds.flatMap(({ kind, intervals }) => intervals.map((own) => ({ kind, ...own }))),
    breakdown: Object.fromEntries(kinds.map(({ kind, breakdown }) => [kind, breakdown ?? null])),
    plots: (await import('@riesz/report')).plotTrends(sensitivity),
  };
}

export async function answerAbout(question: Question): Promise<object> {
  const result = loadResult(question.saved);
  switch (question.action) {
    case 'derive':
      return {
        estimates: result.derive(checked('formulas', settingRules.derived, question.family)),
      };
    case 'test':
      return { test: result.test(checked('family', familyRule, question.family)) };
    case 'band':
      return result.band(checked('family', familyRule, question.family));
    case 'intervals':
      return { intervals: intervalsAt(result, question.level) };
    case 'trends':
      return boundTrends(result, question.options);
    case 'plots':
      return { plots: (await import('@riesz/report')).plotsOf(result) };
  }
  const text = question.action === 'save' ? `${question.saved}\n` : await reportOf(result);
  await writeWhole(question.path, text);
  return {};
}

export async function tabulate(request: TableRequest): Promise<{ text: string }> {
  const { saved, titles, format, options, path } = request;
  const all = [saved].flat().map((text) => loadResult(text));
  const several = titles ? new Map(all.map((own, k) => [titles[k] || `(${k + 1})`, own])) : all;
  const { formatTable } = await import('@riesz/report');
  const results = Array.isArray(saved) ? several : all[0];
  const text = formatTable(results, format, conformKeys({ rows: names }, options));
  if (path !== null) await writeWhole(path, text);
  return { text };
}
