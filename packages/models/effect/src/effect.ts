import {
  checkOptions,
  col,
  custom,
  type Formula,
  type Frame,
  type Mean,
  mean,
  type Model,
  param,
  type Prepared,
  type Regression,
  regression,
  RieszError,
  rules,
} from '@riesz/core';
import {
  type ArmName,
  type ArmOptions,
  armRule,
  armRules,
  checkRoles,
  listContrasts,
  type Contrast,
  findContrast,
} from '@riesz/core/model';
import { describeArms } from './arms';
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
};

/**
 * The adjusted effects of one column on a response. Each is a single mean, so that it has one
 * representer.
 */
function adjusted(
  name: string,
  response: Formula,
  cause: string,
  { covariates = [], target }: EffectOptions,
): { contrast: (arms: Contrast) => Mean; fit?: Regression } {
  if (target === 'treated') {
    const contrast = ({ treated, control }: Contrast): Mean => {
      const untreated = regression(response, {
        given: covariates,
        among: col(cause).eq(control),
        name,
      });
      return mean(response.minus(untreated), {
        among: col(cause).eq(treated),
        comparison: untreated,
      });
    };
    return { contrast };
  }
  const fit = regression(response, { given: [...covariates, cause], name });
  const contrast = ({ treated, control }: Contrast): Mean =>
    mean(fit.at({ [cause]: treated }).minus(fit.at({ [cause]: control })));
  return { contrast, fit };
}

function averageEffects(source: Frame, options: EffectOptions): Prepared {
  const { frame, contrasts } = listContrasts(source, options);
  const { contrast, fit } = adjusted('outcome', col(options.outcome), options.treatment, options);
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
    treatments: [options.treatment],
    contrast: contrasts.get('effect'),
    canTarget: options.target !== 'treated',
  };
}

/** The instrument's effect on the outcome, over its effect on taking the treatment. */
function complierEffect(frame: Frame, instrument: string, options: EffectOptions): Prepared {
  const { outcome, treatment } = options;
  // Uptake needs exactly two arms, and either of them may be the one that is named.
  findContrast(frame, treatment, options.treated ?? options.control);
  const [contrast] = listContrasts(frame, options).contrasts.values();
  const { treated } = contrast;
  const offer = findContrast(frame, instrument, options.encouraged, {
    role: 'instrument',
    key: 'encouraged',
  });
  const estimand = custom({
    means: {
      intention: adjusted('outcome', col(outcome), instrument, options).contrast(offer),
      compliers: adjusted('uptake', col(treatment).eq(treated), instrument, options).contrast(
        offer,
      ),
    },
    derived: { effect: param('intention').over(param('compliers')) },
    estimates: ['effect', 'intention', 'compliers'],
  });
  return {
    frame,
    estimand,
    contrast,
    firstStage: { estimate: 'effect', denominator: 'compliers' },
  };
}

/** The average effect of a treatment with two or more arms: on everyone, on the treated or on compliers. */
export function effect(options: EffectOptions): Model {
  checkOptions('The effect model', options, effectRules);
  const { outcome, treatment, instrument, covariates } = options;
  checkRoles({ outcome, treatment, instrument, covariate: covariates });
  if (instrument === undefined && options.encouraged !== undefined) {
    throw new RieszError(
      'invalid-option',
      '"encouraged" names a label of the instrument. Give "instrument" too, or leave it out.',
    );
  }
  return {
    name: 'effect',
    definition: { ...effectKind, options },
    prepare: (frame) =>
      instrument === undefined
        ? averageEffects(frame, options)
        : complierEffect(frame, instrument, options),
  };
}

export const effectKind = { ...effectWords, rules: effectRules, build: effect };
