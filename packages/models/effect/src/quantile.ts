import {
  checkOptions,
  col,
  type Curve,
  custom,
  Estimand,
  type Formula,
  type Frame,
  type Mean,
  mean,
  type Model,
  param,
  type Prepared,
  regression,
  rules,
} from '@riesz/core';
import type { Expr, Quantile } from '@riesz/core/engine';
import {
  type Arm,
  type ArmOptions,
  armRules,
  checkRoles,
  type Contrast,
  findArms,
  levelsRule,
  listContrasts,
  pairArms,
} from '@riesz/core/model';
import { quantileWords } from './words/quantile';

export interface QuantileOptions extends ArmOptions {
  readonly outcome: string;
  readonly covariates?: readonly string[];
  /** The levels, strictly between 0 and 1. The three quartiles by default. */
  readonly at?: readonly number[];
  /** The units whose quantiles are compared. */
  readonly target?: 'all' | 'treated';
}

const QUARTILES = [0.25, 0.5, 0.75];

const { about, required } = rules;

const quantileRules = {
  outcome: required(about('The numeric outcome', rules.column)),
  ...armRules,
  covariates: about('The confounders, all measured before the treatment', rules.columns),
  at: about(
    "The quantiles' levels (default 0.25, 0.5 and 0.75)",
    levelsRule('numbers strictly between 0 and 1', rules.share),
  ),
  target: about('The units whose quantiles are compared', rules.oneOf('all', 'treated')),
};

/** Arms that are compared over one population. */
interface Population {
  /** The arm whose units it is; everyone by default. */
  readonly among?: Arm;
  /** Tells it from the study's other populations. */
  readonly tag: string;
  /** What each arm's quantiles are called. */
  readonly labels: ReadonlyMap<Arm, string>;
}

/** Everyone, or for each comparison the units in its treated arm. */
function listPopulations(contrasts: readonly Contrast[], onTreated: boolean): Population[] {
  const isPair = contrasts.length === 1;
  return (onTreated ? contrasts.map((own) => [own]) : [contrasts]).map((compared) => {
    const among = onTreated ? compared[0].treated : undefined;
    const tag = isPair || !onTreated ? '' : `,among=${among}`;
    const labels = compared.flatMap(({ treated, control }) => [
      [treated, isPair ? 'treated' : `arm=${treated}`] as const,
      [control, isPair ? 'control' : `arm=${control}${tag}`] as const,
    ]);
    return { among, tag, labels: new Map(labels) };
  });
}

/** For each arm and level, the share of a population that the arm would leave at or below its quantile. */
function listShares(
  frame: Frame,
  { outcome, treatment, covariates = [], at = QUARTILES }: QuantileOptions,
  { among, tag, labels }: Population,
): { name: string; share: Mean; quantile: Quantile }[] {
  const isIn = (arm: Arm): Formula => col(treatment).eq(arm);
  const compared =
    labels.size < findArms(frame, treatment).length
      ? [...labels.keys()].map(isIn).reduce((some, next) => some.or(next))
      : undefined;
  const fits = at.map((level) => {
    const threshold = `${outcome},quantile=${level}${tag}`;
    const below = regression(col(outcome).le(col(threshold)), {
      given: [...covariates, treatment],
      among: compared,
      name: `below,quantile=${level}${tag}`,
    });
    return { level, threshold, below };
  });
  return [...labels].flatMap(([arm, label]) =>
    fits.map(({ level, threshold, below }) => ({
      name: `${label},quantile=${level}`,
      share: mean(below.at({ [treatment]: arm }), {
        among: among === undefined ? undefined : isIn(among),
      }),
      quantile: { level, outcome, threshold, arm: isIn(arm).expr as Expr },
    })),
  );
}

function prepare(source: Frame, options: QuantileOptions): Prepared {
  const { outcome, at = QUARTILES, target } = options;
  const { frame, contrasts } = listContrasts(source, options);
  const populations = listPopulations([...contrasts.values()], target === 'treated');
  const shares = populations.flatMap((population) => listShares(frame, options, population));

  const derived: Record<string, Formula> = {};
  const curves = [...contrasts].map(([contrast, { treated, control }], k): Curve => {
    const { labels } = populations[k] ?? populations[0];
    const points = at.map((level) => {
      const own = (arm: Arm): Formula => param(`${labels.get(arm)},quantile=${level}`);
      const estimate = `${contrasts.size > 1 ? `${contrast},` : ''}quantile=${level}`;
      derived[estimate] = own(treated).minus(own(control));
      return { at: level, estimate };
    });
    const label = contrasts.size > 1 ? `${outcome}, ${contrast}` : outcome;
    return { kind: 'quantile-effect', label, points };
  });

  const { graph } = custom({
    means: Object.fromEntries(shares.map(({ name, share }) => [name, share])),
    derived,
    estimates: [...Object.keys(derived), ...shares.map(({ name }) => name)],
  });
  const quantiles = new Map(shares.map((own) => [own.name, own.quantile]));
  const roots = graph.roots.map((root) => ({ ...root, quantile: quantiles.get(root.name) }));
  const unset = { values: new Float64Array(frame.length) };
  return {
    frame: frame.with(shares.map((own) => [own.quantile.threshold, unset])),
    estimand: new Estimand({ ...graph, roots }),
    scales: new Map(shares.map(({ name }) => [name, 'level'])),
    curves,
    contrast: contrasts.get('effect'),
    pairs: pairArms(options.treatment, contrasts),
    canTarget: target !== 'treated',
  };
}

/** Quantile treatment effects: a population's quantiles under each treatment, less those under control. */
export function quantile(options: QuantileOptions): Model {
  checkOptions('The quantile model', options, quantileRules);
  const { outcome, treatment, covariates } = options;
  checkRoles({ outcome, treatment, covariate: covariates });
  return {
    name: 'quantile',
    definition: { ...quantileKind, options },
    prepare: (frame) => prepare(frame, options),
  };
}

export const quantileKind = { ...quantileWords, rules: quantileRules, build: quantile };
