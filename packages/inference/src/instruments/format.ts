import { each, list, number, oneOf, record, text } from '../shape';

/** A coefficient of a linear equation, once the covariates have been taken out of both its sides. */
export interface InstrumentCoefficient {
  equation: 'first stage' | 'reduced form' | 'without instruments';
  /** What the equation explains. */
  outcome: string;
  term: string;
  estimate: number;
  se: number;
  /** The standard error with its small-sample correction, which tables print. */
  adjustedSe: number;
  degrees: number;
}

/** How an instrumented regression was solved. */
export interface InstrumentReport {
  regression: string;
  /** Its shape in the endogenous inputs, as it was given or as the data showed. */
  shape: 'linear' | 'curved';
  /** Whether the instruments enter as they are, or through a learned prediction of each regressor. */
  firstStage: 'linear' | 'learned';
  /** The effective F statistic of that first stage. */
  strength: number;
  coefficients: InstrumentCoefficient[];
}

export const instrumentShape = record({
  regression: text,
  shape: oneOf('linear', 'curved'),
  firstStage: oneOf('linear', 'learned'),
  strength: number,
  coefficients: list(
    record({
      ...each(text, 'equation', 'outcome', 'term'),
      ...each(number, 'estimate', 'se', 'adjustedSe', 'degrees'),
    }),
  ),
});
