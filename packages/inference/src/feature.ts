import type { Analysis } from './infer/infer';
import type { Study } from './prepare/prepare';

/** Takes a study through the steps of the engine. */
export type Analyse = (study: Study) => Promise<Analysis>;

/** What a feature will add to a result, once it has refused all that it can before any fitting. */
export interface Addition<Part> {
  /** How many more studies it will analyse, for the count of progress. */
  readonly refits: number;
  report(overall: Analysis, analyse: Analyse): Part | Promise<Part>;
}
