import type { Random } from '@riesz/core';
import type { StudyKeys } from '../../data/design';
import type { Row } from '../../data/draw';
import type { History, Law, Timeline } from '../law/law';
import type { Unit } from '../law/units';

/** A unit as the data show it. */
export interface Observation {
  /** Its baseline terms. */
  readonly terms: readonly number[];
  /** A numeric cell, in the unit's first row unless another is named. */
  cell(name: string, row?: number): number;
  /** Its states under a stem, such as `m` for `m_1` and `m_2`. */
  states(stem: string, row?: number): number[];
}

/** A unit's part in each estimand, by name. The estimand is the sum of these over that of `weight`. */
export interface Contribution {
  readonly values: Readonly<Record<string, number>>;
  /** 1 by default. */
  readonly weight?: number;
}

/** How a model's data, study, truth and oracle follow from a law. */
export interface WorldModel {
  readonly timeline: Timeline;
  /** The effects are among the treated, so they depend on the first states too. */
  readonly amongTreated?: boolean;
  /** The keys that every world of the family shares. */
  readonly study: StudyKeys & { readonly model: string };
  /** The keys that name the columns of the states. */
  keys?(stateNames: (stem: string) => string[]): StudyKeys;
  /** The unit's rows, without its covariates and its cluster. */
  rows(unit: Unit, law: Law, random: Random): Row[];
  /** The effects given what precedes the first treatment. */
  effects(law: Law, start: History): Contribution;
  /** The debiased score at the true regressions and representers. */
  score(law: Law, unit: Observation): Contribution;
}
