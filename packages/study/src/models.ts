import { choiceKind } from '@riesz/choice';
import { custom, type Model, type ModelKind } from '@riesz/core';
import { estimandRules } from '@riesz/core/engine';
import { didKind } from '@riesz/did';
import { curveKind, effectKind, partiallyLinearKind, quantileKind, slopeKind } from '@riesz/effect';
import { ivKind, proximalKind, proximalLongTermKind } from '@riesz/iv';
import { frontDoorKind, mediationKind } from '@riesz/mediation';
import { attritionKind, sequenceKind, survivalKind } from '@riesz/sequence';
import { surrogate, surrogateKind, type SurrogateOptions } from '@riesz/surrogate';
import { findIndex } from './saved-model';

/** In a study, a saved index may be plain JSON. */
function surrogateOfStudy(options: SurrogateOptions): Model {
  const index = findIndex(options);
  return surrogate(index ? ({ ...options, index } as SurrogateOptions) : options);
}

const kinds = {
  effect: effectKind,
  slope: slopeKind,
  curve: curveKind,
  quantile: quantileKind,
  partiallyLinear: partiallyLinearKind,
  surrogate: { ...surrogateKind, build: surrogateOfStudy },
  attrition: attritionKind,
  sequence: sequenceKind,
  survival: survivalKind,
  mediation: mediationKind,
  frontDoor: frontDoorKind,
  did: didKind,
  choice: choiceKind,
  iv: ivKind,
  proximal: proximalKind,
  proximalLongTerm: proximalLongTermKind,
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

/** Kinds of model from outside, by the name that a study gives each. */
export type ModelKinds = Readonly<Record<string, ModelKind>>;

export const models: ReadonlyMap<string, ModelKind> = new Map(Object.entries(kinds));
