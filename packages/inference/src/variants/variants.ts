import { type Frame, RieszError } from '@riesz/core';
import { grouped } from '@riesz/core/messages';
import { total } from '../algebra/matrices';
import type { Settings } from '../options/settings';
import type { Study } from '../prepare/prepare';
import type { Result } from '../result/result';
import { assembleVariants } from './assemble';
import { type Formulas, splitDerived } from './derived';
import { listVariants, type Request } from './list';
import { blame } from './names';
import { combineResults } from './result';
import { type Fitted, type Stack, stack } from './stack';
import { findUnits } from './units';

/** A study that has passed every check that needs no fit. */
export interface Planned {
  readonly study: Study;
  /** How many times it will be fitted: once, and again for each group and benchmark. */
  readonly fits: number;
  run(onProgress: Settings['onProgress']): Promise<Result>;
}

/** Their covariance has the square of this many entries. */
const MOST_ESTIMATES = 2000;

function checkSize(planned: readonly Planned[]): void {
  const count = total(planned.map(({ study, fits }) => fits * study.sample.graph.estimates.length));
  if (count <= MOST_ESTIMATES) return;
  throw new RieszError(
    'too-large',
    `The outcomes and specifications have about ${grouped(count)} estimates, and one result holds at most ${grouped(MOST_ESTIMATES)}. Split them over several runs.`,
  );
}

/** Variants are compared by their rows' influence values, which hold no error that is carried from other data. */
function checkOwnErrors(planned: readonly Planned[]): void {
  if (planned.every(({ study }) => !study.prepared.carried)) return;
  throw new RieszError(
    'invalid-option',
    'Comparisons of specifications cannot count the error of a saved index. Run each alone, and put the results side by side in a table.',
  );
}

/** All the variants of a study, run on one table. */
export interface FittedVariants {
  readonly fitted: readonly Fitted[];
  readonly stacked: Stack;
  readonly formulas: Formulas;
}

/** Runs a study for each of its outcomes and specifications, once all are checked. */
export async function fitVariants(
  request: Request,
  table: Frame,
  plan: (request: Request, table: Frame) => Promise<Planned>,
): Promise<FittedVariants> {
  const variants = listVariants(request, table.names);
  const planned: Planned[] = [];
  let formulas: Formulas = {};
  for (const { model, settings, among, ...name } of variants) {
    among?.memo.advance();
    const { within, across } = splitDerived(settings.derived);
    formulas = { ...formulas, ...across };
    const own = plan({ model, settings: { ...settings, derived: within }, among }, table);
    planned.push(await own.catch((error: unknown) => Promise.reject(blame(name, error))));
  }
  checkSize(planned);
  checkOwnErrors(planned);
  const units = findUnits(
    planned.map(({ study }) => study),
    table,
  );

  const tasks = planned.map(
    ({ study: { settings }, fits }) => fits * settings.folds * settings.repeats,
  );
  const fitted: Fitted[] = [];
  for (const [v, { study, run }] of planned.entries()) {
    const { outcome, specification, columns, among } = variants[v];
    among?.memo.advance();
    const result = await run((own) => {
      const done = total(tasks.slice(0, v)) + Math.floor((tasks[v] * own.done) / own.total);
      if (v === 0 || own.done > 0) request.settings.onProgress?.({ done, total: total(tasks) });
    }).catch((error: unknown) => Promise.reject(blame(variants[v], error)));
    fitted.push({ outcome, specification, columns, study, result });
  }
  for (const { among } of variants) among?.memo.clear();
  return { fitted, stacked: stack(fitted, units), formulas };
}

export const joinVariants = ({ fitted, stacked, formulas }: FittedVariants): Result =>
  combineResults(fitted, assembleVariants(fitted, stacked, formulas));
