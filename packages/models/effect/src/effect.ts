import {
  checkOptions,
  col,
  custom,
  type Formula,
  type Frame,
  type Mean,
  type Model,
  param,
  type Prepared,
  RieszError,
  rules,
} from '@riesz/core';
import {
  type ArmName,
  type ArmOptions,
  armRule,
  armRules,
  checkRoles,
  findContrast,
  listContrasts,
  pairArms,
} from '@riesz/core/model';
import { adjusted, weighArms, weighEffects } from './adjusted';
import { describeArms } from './arms';
import { knownDesign, type Propensity, propensityColumns, propensityRule } from './propensity';
import { effectWords } from './words/effect';

export interface EffectOptions extends ArmOptions {
  readonly outcome: string;
  readonly covariates?: readonly string[];
  /** The units that the effect is averaged over. */
  readonly target?: 'all' | 'treated';
  /** A binary instrument, for the effect on compliers. */
  readonly instrument?: string;
  /** The instrument's label that encourages treatment, unless the labels or their stored order say. */
  readonly encouraged?: ArmName;
  /** In an experiment, the known chance of treatment; with an instrument, of encouragement. */
  readonly propensity?: Propensity;
}

const { about, required } = rules;

const effectRules = {
  outcome: required(about('The outcome', rules.column)),
  ...armRules,
  covariates: about('The confounders, all measured before the treatment', rules.columns),
  target: about('The units that the effect is averaged over', rules.oneOf('all', 'treated')),
  instrument: about('A binary instrument, for the effect on compliers', rules.column),
  encouraged: about(
    "The instrument's label that encourages treatment, unless the labels or their stored order say",
    armRule,
  ),
  propensity: about(
    'In an experiment, the known chance of treatment: a number, a column, or one for each arm',
    propensityRule,
  ),
};

function averageEffects(
  source: Frame,
  options: EffectOptions,
  weights: readonly string[],
): Prepared {
  const { outcome, treatment, propensity } = options;
  const { frame, contrasts } = listContrasts(source, options);
  const [first] = contrasts.values();
  const design = knownDesign(frame, treatment, first.treated, propensity, weights);
  const known = design && weighEffects(design, contrasts);
  const { contrast, fit } = adjusted('outcome', col(outcome), treatment, options, known);
  const effects = [...contrasts].map(([name, arms]) => [name, contrast(arms)] as const);
  const { means, derived, scales, differences } = describeArms(frame, options, contrasts, fit);
  const supplementary = [...scales.keys()];
  const estimand = custom({
    means: { ...Object.fromEntries(effects), ...means },
    derived,
    estimates: [...contrasts.keys(), ...supplementary],
  });
  return {
    frame,
    estimand,
    scales,
    differences,
    supplementary,
    assignment: design?.assignment,
    treatments: [treatment],
    contrast: contrasts.get('effect'),
    pairs: pairArms(options.treatment, contrasts),
    canTarget: options.target !== 'treated',
  };
}

/** The instrument's effect on the outcome, over its effect on taking the treatment. */
function complierEffect(
  frame: Frame,
  instrument: string,
  options: EffectOptions,
  weights: readonly string[],
): Prepared {
  const { outcome, treatment, propensity } = options;
  // Uptake needs exactly two arms, and either of them may be the one that is named.
  findContrast(frame, treatment, options.treated ?? options.control);
  const [contrast] = listContrasts(frame, options).contrasts.values();
  const { treated } = contrast;
  const offer = findContrast(frame, instrument, options.encouraged, {
    role: 'instrument',
    key: 'encouraged',
  });
  const design = knownDesign(frame, instrument, offer.treated, propensity, weights);
  const effectOn = (name: string, response: Formula, estimate: string): Mean => {
    const known = design && { design, representer: { [estimate]: weighArms(design, offer) } };
    return adjusted(name, response, instrument, options, known).contrast(offer);
  };
  const estimand = custom({
    means: {
      intention: effectOn('outcome', col(outcome), 'intention'),
      compliers: effectOn('uptake', col(treatment).eq(treated), 'compliers'),
    },
    derived: { effect: param('intention').over(param('compliers')) },
    estimates: ['effect', 'intention', 'compliers'],
  });
  return {
    frame,
    estimand,
    contrast,
    assignment: design?.assignment,
    pairs: pairArms(instrument, [['intention', offer]]),
    firstStage: { estimate: 'effect', denominator: 'compliers' },
  };
}

/** The average effect of a treatment with two or more arms: on everyone, on the treated or on compliers. */
export function effect(options: EffectOptions): Model {
  checkOptions('The effect model', options, effectRules);
  const { outcome, treatment, instrument, covariates } = options;
  checkRoles({ outcome, treatment, instrument, covariate: covariates });
  checkRoles({ outcome, treatment, instrument, propensity: propensityColumns(options.propensity) });
  if (instrument === undefined && options.encouraged !== undefined) {
    throw new RieszError(
      'invalid-option',
      '"encouraged" names a label of the instrument. Give "instrument" too, or leave it out.',
    );
  }
  return {
    name: 'effect',
    definition: { ...effectKind, options },
    prepare(frame, context) {
      const weights = [context.weights, context.frequency].flatMap((name) => name ?? []);
      return instrument === undefined
        ? averageEffects(frame, options, weights)
        : complierEffect(frame, instrument, options, weights);
    },
  };
}

export const effectKind = { ...effectWords, rules: effectRules, build: effect };
