import type { Random } from '@riesz/core';

export type Vector = readonly number[];

/** The law of (X₁, D₁, X₂, D₂, Y), where X₁ and the noise in Y are standard normal. */
export interface TwoPeriodLaw {
  /** The number of covariates in each period. */
  width: number;
  /** P(D₁ = 1 | X₁). */
  first(x1: Vector): number;
  /** Draws X₂. */
  move(x1: Vector, d1: number, random: Random): Vector;
  /** P(D₂ = 1 | X₁, D₁, X₂). */
  second(x1: Vector, d1: number, x2: Vector): number;
  /** E(Y | X₁, D₁, X₂, D₂). */
  outcome(x1: Vector, d1: number, x2: Vector, d2: number): number;
  /** The mean outcome given X₁ when both periods are treated. */
  value(x1: Vector): number;
}
