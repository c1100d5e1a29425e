import { choice, choiceRules } from '@riesz/choice';
import { custom, type Model, type Rule } from '@riesz/core';
import { estimandRules } from '@riesz/core/engine';
import { did, didRules } from '@riesz/did';
import {
  curve,
  curveRules,
  effect,
  effectRules,
  partiallyLinear,
  partiallyLinearRules,
  quantile,
  quantileRules,
  slope,
  slopeRules,
} from '@riesz/effect';
import {
  iv,
  ivRules,
  proximal,
  proximalLongTerm,
  proximalLongTermRules,
  proximalRules,
} from '@riesz/iv';
import { frontDoor, frontDoorRules, mediation, mediationRules } from '@riesz/mediation';
import {
  attrition,
  attritionRules,
  sequence,
  sequenceRules,
  survival,
  survivalRules,
} from '@riesz/sequence';
import { surrogate, surrogateRules } from '@riesz/surrogate';

/** A model as a study names it. */
export interface ModelKind {
  readonly about: string;
  readonly rules: Readonly<Record<string, Rule>>;
  build(options: never): Model;
}

const kinds = {
  effect: {
    about: 'The effect of a discrete treatment: on all, on the treated or on compliers',
    rules: effectRules,
    build: effect,
  },
  slope: {
    about: 'The average derivative in a continuous treatment',
    rules: slopeRules,
    build: slope,
  },
  curve: {
    about: 'The mean outcome at each dose of a continuous treatment',
    rules: curveRules,
    build: curve,
  },
  quantile: {
    about: "The effect of a treatment on the outcome's quantiles",
    rules: quantileRules,
    build: quantile,
  },
  partiallyLinear: {
    about: 'The coefficient of a treatment in a partially linear model (PLR)',
    rules: partiallyLinearRules,
    build: partiallyLinear,
  },
  surrogate: {
    about: 'A long-term effect from short-term surrogates',
    rules: surrogateRules,
    build: surrogate,
  },
  attrition: {
    about: 'A mean or an effect in a panel with dropout',
    rules: attritionRules,
    build: attrition,
  },
  sequence: {
    about: 'The outcome under treatment policies over several periods',
    rules: sequenceRules,
    build: sequence,
  },
  survival: {
    about: 'Risks over time and restricted mean times, for a treatment at baseline',
    rules: survivalRules,
    build: survival,
  },
  mediation: { about: 'Direct and indirect effects', rules: mediationRules, build: mediation },
  frontDoor: {
    about: 'An effect identified by the front door',
    rules: frontDoorRules,
    build: frontDoor,
  },
  did: {
    about: 'Difference-in-differences, with covariates that treatment may move',
    rules: didRules,
    build: did,
  },
  choice: { about: 'Payoffs in a dynamic choice with renewal', rules: choiceRules, build: choice },
  iv: {
    about: 'An effect or a slope by instrumental variables, linear or curved',
    rules: ivRules,
    build: iv,
  },
  proximal: {
    about: 'An effect under hidden confounding, from negative controls',
    rules: proximalRules,
    build: proximal,
  },
  proximalLongTerm: {
    about: 'A long-term effect under hidden confounding, from negative controls',
    rules: proximalLongTermRules,
    build: proximalLongTerm,
  },
  custom: {
    about: 'Any estimand, written as nested regressions',
    rules: estimandRules,
    build: custom,
  },
} satisfies Record<string, ModelKind>;

/** A model's name with its own keys. */
export type ModelStudy = {
  [Name in keyof typeof kinds]: { model: Name } & Parameters<(typeof kinds)[Name]['build']>[0];
}[keyof typeof kinds];

export const models: ReadonlyMap<string, ModelKind> = new Map(Object.entries(kinds));
