import type { Frame } from '../data/frame';
import type { Warning } from '../errors';
import type { CarriedError } from '../graph/carried';
import type { ModelContext } from '../graph/model';

/** A saved surrogate index on an experiment's rows. */
export interface AppliedIndex {
  /** Those rows, with the index as `column`. */
  readonly frame: Frame;
  readonly column: string;
  /** The rows that it was fitted on. */
  readonly n: number;
  readonly error: CarriedError;
  readonly warnings: readonly Warning[];
}

/** What the surrogate model needs of the saved model that `loadModel` returns. */
export interface IndexSource {
  readonly index?: {
    readonly outcome: string;
    readonly surrogates: readonly string[];
    readonly covariates: readonly string[];
  };
  /** Where gaps are to be dropped, the index is missing wherever an input is. Else that is an error. */
  applyIndex(frame: Frame, context: Pick<ModelContext, 'missing'>): AppliedIndex;
}
