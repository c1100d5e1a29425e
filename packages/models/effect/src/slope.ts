import { checkOptions, col, custom, mean, type Model, regression, rules } from '@riesz/core';
import { sortFinite } from '@riesz/core/columns';
import { counted } from '@riesz/core/messages';
import { checkDose, checkRoles } from '@riesz/core/model';
import { apartFrom, findMasses } from './masses';
import { slopeWords } from './words/slope';

export interface SlopeOptions {
  readonly outcome: string;
  /** A dose, a price or another number. */
  readonly treatment: string;
  readonly covariates?: readonly string[];
  /** The half-width of the central difference, in the treatment's units. It shrinks with the sample by default. */
  readonly step?: number;
}

const { about, required } = rules;

const slopeRules = {
  outcome: required(about('The outcome', rules.column)),
  treatment: required(about('The continuous treatment', rules.column)),
  covariates: about('The confounders, all measured before the treatment', rules.columns),
  step: about("The half-width of the central difference, in the treatment's units", rules.positive),
};

/** The average derivative of the outcome in a continuous treatment. */
export function slope(options: SlopeOptions): Model {
  checkOptions('The slope model', options, slopeRules);
  const { outcome, treatment, covariates = [], step } = options;
  checkRoles({ outcome, treatment, covariate: covariates });
  return {
    name: 'slope',
    definition: { ...slopeKind, options },
    prepare(frame) {
      checkDose(frame, treatment, 'Compare its levels with the effect model.');
      // At an end of the range there is no other side, and the outcome may jump on leaving a mass.
      const doses = sortFinite(frame.column(treatment).values);
      const ends = findMasses(doses).apart.filter(
        (dose) => dose === doses[0] || dose === doses.at(-1),
      );
      const among = apartFrom(treatment, ends);
      const given = [...covariates, treatment];
      const fit = regression(col(outcome), { given, among, name: 'outcome' });
      const estimand = custom({ means: { slope: mean(fit.slope(treatment, step), { among }) } });
      if (ends.length === 0) return { frame, estimand };
      const population = `the units whose ${treatment} is not ${ends.join(' or ')}`;
      const count = doses.filter((dose) => ends.includes(dose)).length;
      const message = `The slope is for ${population}. The other ${counted(count, 'row')} share a dose at the end of its range, where the outcome may jump and has no slope. The curve model compares them with the rest.`;
      return { frame, estimand, population, warnings: [{ code: 'mass-of-doses', message }] };
    },
  };
}

export const slopeKind = { ...slopeWords, rules: slopeRules, build: slope };
