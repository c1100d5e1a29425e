import type { Random } from '@riesz/core';
import { logistic } from '../../data/draw';
import { between, repeat, sign } from './choices';
import { type DrawConfounder, standardise } from './confounders';
import { type Covariate, recordCovariates } from './covariates';
import type { History, Law } from './law';

/** Worlds of one treatment, in which a single function of the covariates is all the confounding. */
export interface Confounding {
  readonly drawConfounder: DrawConfounder;
  /** The number of covariates. */
  readonly width: number;
  /** How many of them the function may read. */
  readonly active: number;
}

/** Units on which the confounder is drawn and standardised. */
const PILOT = 2000;

/** The confounder and the noise each have variance 1, and the effect is the same for all. */
export function drawConfoundedLaw(random: Random, confounding: Confounding): Law {
  const { drawConfounder, width, active } = confounding;
  const covariates = repeat<Covariate>(width, () => ({
    record: (latent) => latent,
    read: Number,
    loading: sign(random) * between(random, 0.3, 0.7),
  }));
  const pilot = repeat(PILOT, () =>
    recordCovariates(covariates.slice(0, active), random.normal(), random.normal).map(Number),
  );
  const confounder = standardise(drawConfounder(random, pilot), pilot);
  const effect = between(random, 0, 1);
  const regression = ({ terms, treatments }: History): number => terms[0] + effect * treatments[0];
  return {
    timeline: { treatments: 1, states: 'none' },
    baseline: {
      covariates,
      active,
      size: 1,
      terms: (values) => [confounder(values.slice(0, active).map(Number))],
    },
    states: [],
    periods: 1,
    binary: false,
    clusterSize: 1,
    propensity: ({ terms }) => 0.1 + 0.8 * logistic(1.5 * terms[0]),
    enrolment: () => 1,
    regression,
    outcome: (history, shock) => regression(history) + shock,
  };
}
