import { authors, YEARS } from '../minwage/authors';
import { cachedAnswers } from '../minwage/cache';
import { type Fit, titleOfFit } from '../minwage/fits';
import { type Entry, rowsOf } from './entry';
import { blocks, code, fixed, table } from './format';

const pair = (estimate: number, se: number): string => `${fixed(estimate)} (${fixed(se)})`;

/** A fit's rows, if the cache has it. */
export function toMinwageEntry(cache: string, fit: Fit): Entry[] {
  const { model, method } = fit;
  const ours = cachedAnswers(cache, fit)?.map(({ estimate, se }) => pair(estimate, se));
  if (!ours) return [];
  const theirs = authors[`${model} ${method}`];
  const main = [
    [model, code(method), ...ours],
    ...(theirs ? [['', '_authors_', ...theirs.map((figures) => `_${pair(...figures)}_`)]] : []),
  ];
  return [
    { section: 'minwage', title: titleOfFit(fit), design: 'minwage', method, rows: { main } },
  ];
}

export function minwageSection(entries: readonly Entry[]): string {
  return blocks(
    `The effect on log teen employment in the counties that raised their minimum wage in 2004, with its
standard error; five folds, seed 1. The static model conditions trends on covariates up to 2003, and
the dynamic one also on later population and pay. The data are Callaway and Sant'Anna's (2021), as
\`data/minwage_data.csv\` in [MetricsMLNotebooks](https://github.com/CausalAIBook/MetricsMLNotebooks).
The authors' rows come from [their repository](https://github.com/juhuijin633/NestedRiesz).`,
    table(['Model', 'Method', ...YEARS.map(String)], rowsOf(entries)),
    `Our dynamic least squares is the nested regression (\`ols\`, one fold). The authors' imputes the later
covariates within one regression, which gives the same coefficient as their static one. Our doubly
robust row has the covariates of the other static rows, and does not reproduce the authors' for 2005
and 2007. The treated counties all lie in one state, and these errors treat counties as independent.`,
  );
}
