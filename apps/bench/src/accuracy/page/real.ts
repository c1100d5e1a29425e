import type { Measured } from '../cache';
import { PLANTED_ROWS } from '../cells';
import { findMethod, relativeError, spreadOverSeeds } from '../figures';
import { NULL_TEST_ROWS } from '../real/null-tests';
import { plantedFamilies } from '../real/planted';
import { poolBiases } from '../real/pool-bias';
import { smallFiles } from '../real/small-files';
import { designsOf, type Entry, rowsOf } from './entry';
import {
  blocks,
  bullets,
  code,
  estimateLabel,
  fixed,
  folded,
  table,
  whole,
  withError,
} from './format';

export const plantedRows = (each: Measured): Entry['rows'] => ({
  main: each.summary.estimates.map(({ name, coverage, rmse, length }) => {
    const [[pool, bias]] = poolBiases(each, name);
    return [
      estimateLabel(each, name),
      whole(each.summary.runs),
      withError(coverage),
      fixed(rmse.value),
      fixed(length?.value),
      `${fixed(bias, 2)} (${pool})`,
    ];
  }),
});

export function plantedSection(entries: readonly Entry[]): string {
  const shown = plantedFamilies.filter(({ name }) => designsOf(entries).includes(name));
  return blocks(
    `Here the covariates and the outcome are public data, so nobody chose the surface or the noise. A run draws
${whole(PLANTED_ROWS)} rows from one of seven pools, in turn, and assigns a treatment by chance, more often to those
whose predicted outcome is high. It then changes the outcome by a known amount, so the truth is exact. Errors are
in the outcome's standard deviations. The outcomes of \`churn\` and \`caravan\` are 0/1: they are left as they are,
errors are in risks, and quantiles skip them. The last column is the largest mean bias in one pool, in standard
errors. Chance alone makes that about 4.5 over the square root of the runs.`,
    table(['Design', 'Runs', 'Coverage', 'RMSE', 'Length', "Worst pool's bias"], rowsOf(entries)),
    folded(
      'What each design plants',
      bullets(shown.map(({ name, description }) => `${code(name)}: ${description}.`)),
    ),
  );
}

export function nullTestRows(each: Measured, all: readonly Measured[]): Entry['rows'] {
  const { cell, summary } = each;
  const ratio = relativeError(each, findMethod(all, each, 'cuped'), 'effect');
  return {
    main: summary.estimates.map(({ coverage, rmse, length }) => [
      code(cell.design),
      code(cell.method),
      whole(summary.runs),
      withError(coverage),
      fixed(rmse.value, 2),
      ratio ? withError(ratio, 2) : '',
      fixed(length?.value, 1),
    ]),
  };
}

export const nullTestSection = (entries: readonly Entry[]): string =>
  blocks(
    `A run takes ${whole(NULL_TEST_ROWS)} of CDNOW's customers (Fader and Hardie 2001), and splits them at random, evenly
or 90 to 10. The effect on their later revenue is zero. \`cuped\` subtracts one pooled regression on earlier revenue.`,
    table(
      ['Design', 'Method', 'Runs', 'Coverage', 'RMSE', "RMSE / CUPED's", 'Length'],
      rowsOf(entries),
    ),
  );

export function seedRows(each: Measured): Entry['rows'] {
  const { cell, summary } = each;
  const model = smallFiles.find(({ name }) => name === cell.design)?.study.model ?? '';
  return {
    // With a truth of zero, the bias is the mean estimate.
    main: summary.estimates.map(({ bias }) => [
      code(cell.design),
      code(model),
      whole(cell.n),
      whole(summary.runs),
      fixed(bias.value),
      fixed(spreadOverSeeds(each)?.value, 2),
    ]),
  };
}

export const seedSection = (entries: readonly Entry[]): string =>
  blocks(
    `The same study of the same small public file, under several seeds. The spread is the estimate's standard
deviation over them, in standard errors.`,
    table(['Design', 'Model', 'n', 'Seeds', 'Mean estimate', 'Spread'], rowsOf(entries)),
  );
