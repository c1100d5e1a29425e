import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { SavedResult } from '@riesz/inference';
import { parseStudy, type Study, withAccount } from '@riesz/study';
import { root } from '../../../../tooling/packages';

const studies = join(root, 'examples/studies');
const resultPath = (name: string): string => join(root, 'apps/docs/results', `${name}.json`);

export const recipeNames = readdirSync(studies)
  .filter((file) => file.endsWith('.json'))
  .map((file) => file.slice(0, -'.json'.length))
  .sort();

export const readStudyText = (name: string): string =>
  readFileSync(join(studies, `${name}.json`), 'utf8');

export const readStudy = (name: string): Study => parseStudy(readStudyText(name));

export const readResult = (name: string): SavedResult =>
  withAccount(JSON.parse(readFileSync(resultPath(name), 'utf8')) as SavedResult);

/** The gallery and the sample report show these results' diagnostics too. */
const whole = ['pension401k', 'sensitivity'];

/** Saves what the pages show of a result, to more digits than they show. */
export function saveResult(name: string, result: SavedResult): void {
  const estimand = { ...result.estimand, text: '', latex: { definitions: [], equations: [] } };
  const kept = whole.includes(name)
    ? result
    : { ...result, estimand, covariance: [], simultaneous: undefined, regressions: [], tables: [] };
  const shorten = (_: string, value: unknown): unknown =>
    typeof value === 'number' && !Number.isInteger(value) ? Number(value.toPrecision(7)) : value;
  writeFileSync(resultPath(name), `${JSON.stringify(kept, shorten)}\n`);
}
