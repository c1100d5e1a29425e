import { RieszError } from '@riesz/core';
import { lookUp, mentioned, type Root, stagesBelow, unknownEstimate } from '@riesz/core/engine';
import { rowsOf, type Sample } from '@riesz/regression';
import { obstacleTo, underlyingMeans } from '../infer/conditional';
import { movesRegressor, setBy } from '../prepare/inputs';
import type { Study } from '../prepare/prepare';
import { type Coefficient, findCoefficient } from './coefficient';

/** An estimate that has a version conditional on baseline columns. */
export interface Target {
  readonly name: string;
  /** The rows that it is a mean over. */
  readonly population: Int32Array;
  /** Those, and the rows of its regressions: all that have a part in its score. */
  readonly rows: Int32Array;
  /** The inputs that all its regressions hold fixed. */
  readonly inputs: readonly string[];
  /** Whether its formula reads any other column, as an effect on the treated reads the outcome. */
  readonly readsColumns: boolean;
  /** If an instrument identifies it: its first stage, or the slope that it is a multiple of. */
  readonly instrumented?: { readonly denominator: string } | Coefficient;
}

export const refuse = (reason: string): RieszError =>
  new RieszError('no-heterogeneity', `Heterogeneity cannot be estimated, because ${reason}`);

/** Models name a comparison of two treatments `effect` or `b - a`. */
const isComparison = (name: string): boolean => /^effect\b| - /.test(name);

/** Unless one is named: the first comparison, the first other estimate, or the last of a series such as `time=2005`. */
function chooseEstimate(sample: Sample, named?: string): string {
  const { graph } = sample;
  if (named !== undefined && !graph.estimates.includes(named))
    throw unknownEstimate(named, graph.estimates);
  if (named !== undefined) return named;
  const possible = graph.estimates.filter(
    (name) =>
      !obstacleTo(sample, name, []) &&
      underlyingMeans(graph, name)?.some((root) => stagesBelow(graph, root).length > 0),
  );
  const whole = possible.find((name) => !name.includes('='));
  return graph.estimates.find(isComparison) ?? whole ?? possible.at(-1) ?? graph.estimates[0];
}

/** The slope behind an estimate that moves an endogenous input. */
function checkCoefficient(sample: Sample, name: string, [root]: readonly Root[]): Coefficient {
  const found = root.name === name && findCoefficient(sample, root);
  if (found) return found;
  throw refuse(
    `with instruments it needs one endogenous regressor, which "${name}" changes by a fixed amount, as "slope(f, x)" and "f(x = x + 1) - f()" do. Use such an estimand, or compare groups with "by".`,
  );
}

export function findTarget({ sample, prepared: { firstStage } }: Study, named?: string): Target {
  const name = chooseEstimate(sample, named);
  const ratio = firstStage?.estimate === name ? firstStage : undefined;
  const parts = ratio ? mentioned(lookUp(sample.graph.derived, name), 'parameter') : [name];
  const [obstacle] = parts.flatMap((part) => obstacleTo(sample, part, []) ?? []);
  if (obstacle) throw refuse(obstacle);
  const roots = parts.flatMap((part) => underlyingMeans(sample.graph, part) ?? []);
  const stages = roots.flatMap((root) => stagesBelow(sample.graph, root));
  const set = setBy([...roots, ...stages]);
  // A fixed effect shifts a regression's level, and so no effect varies with it.
  const absorbed = stages.flatMap((stage) => stage.absorbed?.flat() ?? []);
  const inputs = (stages.at(0)?.given ?? []).filter(
    (input) =>
      !set.has(input) &&
      !absorbed.includes(input) &&
      stages.every(
        ({ given, instruments = given }) => given.includes(input) && instruments.includes(input),
      ),
  );
  if (inputs.length === 0)
    throw refuse(
      `"${name}" has no baseline covariate that all its regressions condition on. Add some to the covariates.`,
    );
  const used = new Uint8Array(sample.frame.length);
  for (const term of [...roots, ...stages]) for (const row of rowsOf(sample, term)) used[row] = 1;
  const rows = Int32Array.from(used.keys()).filter((row) => used[row]);
  const readsColumns = roots.some(({ of }) =>
    mentioned(of, 'column').some((column) => !inputs.includes(column)),
  );
  const instrumented = movesRegressor(roots, stages)
    ? checkCoefficient(sample, name, roots)
    : ratio;
  return { name, population: rowsOf(sample, roots[0]), rows, inputs, readsColumns, instrumented };
}
