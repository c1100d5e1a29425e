import type { Warning } from '@riesz/core';
import { counted, grouped } from '@riesz/core/messages';
import type { Measure, Simulation } from '@riesz/simulate';
import { aligned } from './output/columns';
import { printable } from './terminal';

function shown(measure: Measure | undefined, decimals: number): string {
  if (!measure) return '';
  const { value, error } = measure;
  return value.toFixed(decimals) + (error === null ? '' : ` (${error.toFixed(decimals)})`);
}

/** Three digits of the RMSE, and as many decimals in all that shares its units. */
const decimalsFor = ({ value }: Measure): number =>
  value > 0 ? Math.min(8, Math.max(0, 2 - Math.floor(Math.log10(value)))) : 3;

function heading({ design, n, runs, seed, study = {}, baseline }: Simulation): string {
  const { learner = 'auto', method = 'debiased' } = study;
  const name = typeof learner === 'string' ? learner : JSON.stringify(learner);
  const estimator = baseline === undefined ? `${String(method)}, ${name}` : `baseline ${baseline}`;
  return printable(
    `${design}: n = ${grouped(n)}, ${counted(runs, 'run')}; ${estimator}, seed ${seed}`,
  );
}

function performance({ estimates }: Simulation): string {
  const titles = ['', 'truth', 'bias', 'RMSE', 'coverage', 'length', 'SE / spread'];
  const decimals = Math.max(...estimates.map(({ rmse }) => decimalsFor(rmse)));
  const rows = estimates.map(({ name, truth, bias, rmse, coverage, length, calibration }) => {
    return [
      name,
      truth.toFixed(decimals),
      shown(bias, decimals),
      shown(rmse, decimals),
      shown(coverage, 3),
      shown(length, decimals),
      shown(calibration, 2),
    ];
  });
  const isUsed = (_: string, j: number): boolean => rows.some((row) => row[j] !== '');
  return aligned([titles, ...rows].map((row) => row.filter(isUsed)));
}

function shares({ joint, tests }: Simulation): string[] {
  const rows = [
    ['All intervals cover at once', shown(joint?.intervals, 3)],
    ['The simultaneous band covers', shown(joint?.band, 3)],
    ...tests.map(({ name, rejection }) => [`Test "${name}" rejects at 5%`, shown(rejection, 3)]),
  ].filter(([, share]) => share !== '');
  return rows.length > 0 ? [aligned(rows)] : [];
}

/** A simulation for people to read. */
export function simulationTable(simulation: Simulation): string {
  const note = simulation.runs > 1 ? ['Monte Carlo standard errors are in parentheses.'] : [];
  return `${[heading(simulation), performance(simulation), ...shares(simulation), ...note].join('\n\n')}\n`;
}

export function simulationWarnings({ runs: total, failures, warnings }: Simulation): Warning[] {
  const share = (runs: number): string => `${runs} of ${counted(total, 'run')}`;
  return [
    ...failures.map(({ code, runs, first, message }) => ({
      code,
      message: `${share(runs)} failed; a failure counts as a miss in coverage. Run ${first}: ${message}`,
    })),
    ...warnings.map(({ code, runs }) => ({ code, message: `${share(runs)} gave this warning.` })),
  ];
}

export function designsTable(
  designs: readonly { name: string; model: string; description: string; baselines: string[] }[],
): string {
  const rows = designs.map(({ name, model, description }) => [name, model, description]);
  const rivals = [...new Set(designs.flatMap(({ baselines }) => baselines))].map((baseline) => {
    const own = designs.filter(({ baselines }) => baselines.includes(baseline));
    return [baseline, own.map(({ name }) => name).join(', ')];
  });
  return `${aligned([['design', 'model', 'population'], ...rows], [0, 1, 2])}\n\n${aligned([['baseline', 'designs'], ...rivals], [0, 1])}\n`;
}
