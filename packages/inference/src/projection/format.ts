import {
  covarianceShape,
  type Estimate,
  estimateKeys,
  type Test,
  testShape,
} from '../infer/format';
import { list, record, text } from '../shape';

/** The best linear predictor of an effect from baseline columns. */
export interface Projection {
  estimate: string;
  /** `(intercept)`, then each number under its column's name and each later label as `sex=m`. */
  coefficients: Estimate[];
  covariance: number[][];
  /** That every coefficient but the intercept is zero. */
  test: Test;
}

export const projectionShape = record({
  estimate: text,
  coefficients: list(record(estimateKeys)),
  covariance: covarianceShape,
  test: testShape,
});
