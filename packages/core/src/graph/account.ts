/** What a model says of one of its results. It is plain data, and is saved with the result. */
export interface Account {
  readonly title: string;
  /** The estimates that answer the question, each with what it is: the subject of a sentence. */
  readonly answers: readonly (readonly [estimate: string, meaning: string])[];
  /** The estimates that the main table leaves out. */
  readonly details?: readonly string[];
  /** What was estimated, to follow "We estimated". */
  readonly design: string;
  readonly assumptions: readonly Assumption[];
  /** How the model itself deals with outcomes that were not observed: a sentence. */
  readonly unobserved?: string;
  /** How the model's intervals are found, if not from their standard errors: a sentence. */
  readonly intervals?: string;
  /** What it adjusts for. Absent where the model has no such notion. */
  readonly covariates?: readonly string[];
  /** What its sample counts, if not observations. */
  readonly unit?: readonly [one: string, several: string];
  /** Whether its curves run over time since a start at 0, and not over periods. */
  readonly isDuration?: boolean;
}

export type Assumption = readonly [name: string, meaning: string];

/** What a model is told of a result, to give its account. */
export interface Subject<Options = unknown> {
  readonly options: Options;
  /** The names of the overall estimates. */
  readonly names: readonly string[];
  /** Which of two arms is which, if no option says. */
  readonly arms?: { readonly treated: string; readonly control: string };
  /** These three are the options of the same names, in words. The treatment comes with `arms`. */
  readonly outcome: string;
  readonly treatment: string;
  readonly covariates: readonly string[];
  /** Whom the estimates are for, such as "the whole population" or "the treated in this sample". */
  readonly population: string;
}
