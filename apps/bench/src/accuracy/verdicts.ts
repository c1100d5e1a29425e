import type { Measured } from './cache';
import { titleOf } from './cells';
import { countAlarms, findMethod, relativeError, standardisedBias } from './figures';
import { formatAlarms } from './page/alarms';
import { blocks, bullets, fixed, table, whole, withError } from './page/format';
import { poolBiases } from './real/pool-bias';
import { listChecks } from './targets';

function listFigures(each: Measured, all: readonly Measured[]): string[][] {
  const rival = findMethod(all, each, 'oracle') ?? findMethod(all, each, 'cuped');
  const alarms = [countAlarms(each)];
  return each.summary.estimates.map(({ name, coverage, rmse, length }) => [
    titleOf(each.cell),
    whole(each.summary.runs),
    name,
    fixed(coverage?.value, 2),
    coverage ? fixed(standardisedBias(each, name).value, 2) : '',
    fixed(rmse.value, 4),
    fixed(relativeError(each, rival, name)?.value, 2),
    fixed(length?.value),
    formatAlarms(alarms, 'missed'),
    formatAlarms(alarms, 'sound'),
  ]);
}

function listDetails(each: Measured): string[] {
  const { estimates, warnings, failures } = each.summary;
  const pools = estimates.flatMap(({ name }) => {
    const biases = poolBiases(each, name).map(([pool, bias]) => `${pool} ${fixed(bias, 2)}`);
    return biases.length > 0 ? `bias / SE of ${name}: ${biases.join(', ')}` : [];
  });
  return [
    ...pools,
    ...warnings.map(({ code, runs }) => `${runs} warned ${code}`),
    ...failures.map(({ runs, message }) => `${runs} FAILED: ${message}`),
  ].map((detail) => `${titleOf(each.cell)}: ${detail}`);
}

/** The figures of some cells, for the terminal. `all` holds those that they are compared with. */
export function formatFigures(own: readonly Measured[], all: readonly Measured[]): string {
  const figures = ['Coverage', 'Bias / SE', 'RMSE', "/ rival's", 'Length'];
  const known = own.filter(({ cell }) => cell.section !== 'seeds');
  return blocks(
    table(
      ['Cell', 'Runs', 'Estimate', ...figures, 'Warned of misses', 'Warned of sound'],
      known.flatMap((each) => listFigures(each, all)),
    ),
    bullets(own.flatMap(listDetails)),
  );
}

/** Each of their targets beside its figure. */
export function formatVerdicts(own: readonly Measured[], all: readonly Measured[]): string {
  const rows = own.flatMap((each) =>
    listChecks(each, all).map(({ name, quantity, measure, limit, verdict }) => [
      titleOf(each.cell),
      whole(each.summary.runs),
      name,
      quantity,
      withError(measure, 4),
      fixed(limit, 4),
      verdict,
    ]),
  );
  if (rows.length === 0) return 'No cell with a target has any runs.';
  const count = (verdict: string): number => rows.filter((row) => row.at(-1) === verdict).length;
  return `${table(['Cell', 'Runs', 'Estimate', 'Quantity', 'Figure', 'Limit', 'Verdict'], rows)}

${count('met')} met, ${count('close')} close (within two Monte Carlo errors), ${count('missed')} missed.`;
}
