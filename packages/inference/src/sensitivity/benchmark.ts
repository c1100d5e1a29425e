import { RieszError } from '@riesz/core';
import { contains, mentioned, type Stage, type Term } from '@riesz/core/engine';
import { listed, suggestion } from '@riesz/core/messages';
import { rowsOf, type Sample, termsOf } from '@riesz/regression';
import type { Slopes } from '../infer/slopes';
import { setBy, standsFor } from '../prepare/inputs';
import { combine } from '../score/terms';
import type { Benchmark } from './format';
import { inner, ownArm, residualsIn } from './norms';
import { type Assessed, selectTreated } from './treated';

/** A study with some covariates hidden. */
export interface Omission {
  readonly columns: string[];
  readonly sample: Sample;
  /** By regression, an added one that predicts its new target from the inputs that it had before. */
  readonly longStages: ReadonlyMap<string, string>;
}

function inputsFor({ graph }: Sample, column: string): string[] {
  const inputs = [...new Set(graph.stages.flatMap(({ given }) => given))];
  const own = inputs.includes(column)
    ? [column]
    : inputs.filter((input) => standsFor(input, column));
  const known = graph.stages.flatMap((stage) => [
    ...(stage.known ? [stage.known] : []),
    ...stage.representers.values(),
  ]);
  const fixed = new Set([
    ...setBy(termsOf(graph)),
    ...known.flatMap((expr) => mentioned(expr, 'column')),
  ]);
  if (own.length > 0 && !own.some((input) => fixed.has(input))) return own;
  const covariates = inputs.filter((input) => !fixed.has(input));
  throw new RieszError(
    'invalid-benchmark',
    own.length > 0
      ? `The benchmark "${column}" cannot be omitted: a formula sets it, or a known function reads it. Name a covariate.`
      : `The benchmark "${column}" is not a covariate of any regression.${suggestion(column, covariates) || ` The covariates are ${listed(covariates) || 'none'}.`}`,
  );
}

/** The sample without some covariates. Its subgroups and treatments stay, and so its folds do. */
export function omit(sample: Sample, columns: readonly string[]): Omission {
  if (columns.length === 0)
    throw new RieszError(
      'invalid-benchmark',
      'A benchmark is an empty list. Name at least one covariate in it.',
    );
  const { graph } = sample;
  const hidden = new Set(columns.flatMap((column) => inputsFor(sample, column)));
  const subgroups = new Map<Term, Int32Array>(
    graph.roots.map((root) => [root, rowsOf(sample, root)]),
  );
  const [stages, longStages] = [new Map<string, Stage>(), new Map<string, string>()];
  const add = (stage: Stage, changes: Partial<Stage>): void => {
    const changed = { ...stage, ...changes };
    stages.set(changed.name, changed);
    subgroups.set(changed, rowsOf(sample, stage));
  };
  const shown = (inputs: readonly string[]): string[] =>
    inputs.filter((input) => !hidden.has(input));
  for (const stage of graph.stages) {
    const absorbed = stage.absorbed?.map(shown).filter(({ length }) => length > 0);
    add(stage, { given: shown(stage.given), absorbed });
  }
  for (const stage of graph.stages) {
    if (!contains(stage.of, 'call') || !stage.given.some((input) => hidden.has(input))) continue;
    let name = `${stage.name} (long)`;
    while (stages.has(name)) name += '_';
    add(stage, { name, representers: new Map() });
    longStages.set(stage.name, name);
  }
  return {
    columns: [...columns],
    longStages,
    sample: { ...sample, subgroups, graph: { ...graph, stages: [...stages.values()] } },
  };
}

/**
 * The strength of the hidden columns at one stage. The short estimate's bias is the sum over stages
 * of E[(a_long − a) · residual], so both factors are measured against the short study.
 */
export function strengthAt(
  long: Assessed,
  short: Assessed,
  { longStages }: Omission,
  slopes: Slopes,
  stage: Stage,
): Benchmark['stages'][number] {
  let [unexplained, left, moved, size, bias] = [0, 0, 0, 0, 0];
  long.repeats.forEach((_, repeat) => {
    const [full, partial] = [long, short].map((study) => [
      ownArm(long.sample, study.repeats[repeat].heldOut, slopes, stage),
      ...selectTreated(study, slopes, stage, repeat),
    ]);
    // A target made of regressions changes with them, so the long study's residual is another's.
    if (contains(stage.of, 'call')) {
      const name = longStages.get(stage.name) ?? stage.name;
      const residuals = residualsIn(short.repeats[repeat].heldOut, { ...stage, name });
      full[0] = { ...full[0], residuals };
    }
    partial.forEach(({ shares, mass, residuals, representer }, a) => {
      const gap = combine([1, -1], [full[a].representer, representer]);
      unexplained += mass * inner(shares, residuals);
      left += mass * inner(shares, full[a].residuals);
      moved += inner(shares, gap) / mass;
      size += inner(shares, representer) / mass;
      bias += inner(shares, gap, residuals);
    });
  });
  const explained = Math.max(0, unexplained - left);
  return {
    regression: stage.name,
    outcome: explained && explained / unexplained,
    // A short representer of zero would make c_a infinite.
    representer: moved && Math.min(moved / (moved + size), 1 - 1e-9),
    correlation:
      explained * moved && Math.max(-1, Math.min(1, bias / Math.sqrt(explained * moved))),
  };
}
