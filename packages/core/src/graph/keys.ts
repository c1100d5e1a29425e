import { formulaRule } from '../formula/builder';
import { learnerNames } from '../learning/names';
import { isObject, rules } from '../rules';

const { about, required } = rules;

export const learnerRule = rules.either(
  {
    ...rules.text,
    expected: 'the name of a learner',
    schema: { type: 'string', examples: learnerNames },
  },
  rules.object,
);

const referenceRule = rules.rule(
  'the name of a regression',
  (value) => rules.text.accepts(value) || (isObject(value) && 'definition' in value),
  rules.text.schema,
);

const among = about('The subgroup, as a condition; all rows by default', formulaRule);

export const meanRules = {
  of: required(about('The formula to average', formulaRule)),
  among,
  comparison: about(
    "For an effect on the treated, the outcome's regression among controls",
    referenceRule,
  ),
};

export const shapeRule = about(
  'The shape in what is instrumented; auto is linear unless the data clearly show a curve',
  rules.oneOf('auto', 'linear', 'curved'),
);

export const regressionRules = {
  of: required(about('The formula to predict', formulaRule)),
  among,
  given: about('The columns to condition on', rules.columns),
  instruments: about('The whole instrument list', rules.columns),
  shape: shapeRule,
  quantile: about('Fit this conditional quantile in place of the mean', rules.share),
  link: about('"logit" keeps a probability inside (0, 1)', rules.oneOf('identity', 'logit')),
  learner: about('Its own learner', learnerRule),
  known: about('The regression itself, as a formula in its inputs', formulaRule),
  representer: about(
    'Its known representer, or one for each mean',
    rules.either(formulaRule, rules.record('a formula for each mean', formulaRule)),
  ),
  like: about(
    'Another regression on the same inputs and rows, to derive this one from',
    referenceRule,
  ),
  name: about('Its name in messages and in print', rules.text),
};

export const derivedRules = {
  of: required(about('A formula in the estimates', formulaRule)),
  scale: about(
    'A ratio has its interval on the log scale; a level or a probability has no p-value',
    rules.oneOf('difference', 'ratio', 'level', 'probability'),
  ),
  null: about('The value that it is tested against; 0 by default, and 1 for a ratio', rules.number),
};

/** The rules for the keys of an estimand. */
export const estimandRules = {
  regressions: about(
    'The regressions by name',
    rules.record('an object of regressions, each with "of"', rules.shaped(regressionRules)),
  ),
  means: about(
    'The means to estimate, by name',
    rules.record('an object of means, each with "of"', rules.shaped(meanRules)),
  ),
  parameters: about(
    'The parameters, with their starting values',
    rules.record('an object of starting values', rules.number),
  ),
  moments: about(
    'Means that are zero at the true parameters',
    rules.list('a list of moments, each with "of"', rules.shaped(meanRules)),
  ),
  derived: about(
    'Smooth functions of the estimates, by name',
    rules.record('an object of formulas', rules.either(formulaRule, rules.shaped(derivedRules))),
  ),
  estimates: about(
    'The estimates to report, in order; all by default',
    rules.list('a list of names', rules.text),
  ),
};
