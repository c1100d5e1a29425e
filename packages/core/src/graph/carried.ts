import type { Frame } from '../data/frame';

/** The error of a column that was estimated from other data. */
export interface CarriedError {
  /** That of a weighted total over some rows, as loadings on independent standard normals. */
  loadings(frame: Frame, rows: Int32Array, weights: Float64Array): Float64Array;
  /** The small-sample factor on its variance, and that variance's degrees of freedom. */
  readonly inflation: number;
  readonly degrees: number;
}
