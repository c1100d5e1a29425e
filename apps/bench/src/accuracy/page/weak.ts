import type { Measure, Performance } from '@riesz/simulate';
import type { Measured } from '../cache';
import { PEERS } from '../contests/peers';
import { findMethod, relativeError, spreadOverSeeds, standardisedBias } from '../figures';
import { BIAS, COVERAGE, ORACLE_RATIO, shareError, SPREAD } from '../targets';
import { type Entry, type Rows, rowsOf } from './entry';
import { blocks, code, fixed, methodLabel, table, whole } from './format';

const exceeds = ({ value, error }: Measure, limit: number): boolean =>
  error !== null && Math.abs(value) - limit > error;

function listFaults(each: Measured, found: Performance, all: readonly Measured[]): string[] {
  const { name, coverage } = found;
  if (each.cell.section === 'seeds') {
    const spread = spreadOverSeeds(each);
    return spread && exceeds(spread, SPREAD)
      ? [`spread of ${fixed(spread.value, 2)} standard errors`]
      : [];
  }
  const faults: string[] = [];
  if (coverage && COVERAGE - coverage.value > shareError(COVERAGE, each.summary.runs))
    faults.push(`coverage ${fixed(coverage.value, 2)}`);
  const bias = standardisedBias(each, name);
  if (exceeds(bias, BIAS)) faults.push(`bias of ${fixed(bias.value, 2)} standard errors`);
  for (const rival of ['oracle', 'cuped', ...PEERS]) {
    const ratio = relativeError(each, findMethod(all, each, rival), name);
    if (!ratio || !exceeds(ratio, rival === 'oracle' ? ORACLE_RATIO : 1)) continue;
    const shared = ratio.runs < each.summary.runs ? ` on ${ratio.runs} shared runs` : '';
    faults.push(`RMSE ${fixed(ratio.value, 2)} times that of ${code(rival)}${shared}`);
  }
  return faults;
}

export function weakRows(each: Measured, all: readonly Measured[]): Rows {
  const { cell, summary, runs } = each;
  const failed = runs.filter((run) => 'failure' in run).length;
  const warned = runs.filter((run) => !('failure' in run) && run.warnings?.length).length;
  const faults = summary.estimates.flatMap((found) => {
    const own = listFaults(each, found, all).join(', ');
    return own === '' ? [] : summary.estimates.length > 1 ? `${code(found.name)}: ${own}` : own;
  });
  if (failed > 0) faults.push(`${whole(failed)} failed`);
  if (faults.length === 0) return [];
  const place = [code(cell.design), whole(cell.n), methodLabel(cell)];
  return [[...place, faults.join('; '), whole(summary.runs), whole(warned)]];
}

export function weakSection(entries: readonly Entry[]): string {
  const titles = ['Design', 'n', 'Learner', 'Weakness', 'Runs', 'Runs with a warning'];
  return blocks(
    `These are all the rows of the benchmark in which a run failed, or in which, by more than one Monte Carlo
standard error, coverage is under ${COVERAGE}, bias is over ${BIAS} standard errors, the RMSE is over ${ORACLE_RATIO} times
the oracle's or over a peer's, or the spread over seeds is over ${SPREAD} standard errors. Among so many rows, a few will be here by chance.`,
    table(titles, rowsOf(entries, 'weak')) || 'It has no such row.',
    `Two designs break an assumption on purpose: overlap fails in \`acic2017\`, and \`did\` has
a formula that leaves out a confounder. No simulation shows whether your own data meet a model's assumptions.`,
  );
}
