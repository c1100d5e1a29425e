import type { Random } from '@riesz/core';
import type { Design } from '@riesz/simulate';
import { average } from '../figures';
import type { Pool, Subject } from './pools';

export type Cells = Record<string, number>;

/** A way to assign treatments to a pool's rows, and to change their outcomes by a known amount. */
export interface Planting {
  name: string;
  description: string;
  study: Design['study'];
  /** The keys that name the covariates, if they are not all in `covariates`. */
  keys?(covariates: string[]): Record<string, unknown>;
  /** It makes no sense for a 0/1 outcome. */
  continuous?: boolean;
  /** A subject's rows, without its covariates. */
  plant(subject: Subject, random: Random, pool: Pool): Cells | Cells[];
  /** In the population of the pool's rows. */
  truth(pool: Pool): Design['truth'];
}

/** The chance of treatment, by prognosis. */
export const chance = (score: number): number => 0.1 + 0.8 / (1 + Math.exp(-1.5 * score));

export const flip = (random: Random, share: number): number => Number(random.uniform() < share);

export const meanOver = ({ subjects }: Pool, value: (subject: Subject) => number): number =>
  average(subjects.map(value)).value;

export const SHIFT = 0.25;

/** The dose is normal about this, with variance 1. */
export const usualDose = ({ late }: Subject): number => 1.2 * Math.tanh(late);

/** What the treatment adds to a mediator or a surrogate. */
export const PUSH = 0.8;

export const mediate = ({ early }: Subject, d: number, random: Random): number =>
  0.5 * Math.tanh(early) + PUSH * d + random.normal();

/** A confounder that no covariate holds: the public outcome itself. */
export const hidden = ({ y }: Subject): number => Math.asinh(y);

export const HORIZON = 3;
