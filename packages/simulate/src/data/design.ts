/** Generated data: equally long columns, with NaN or '' where a value is missing. */
export type Columns = Record<string, Float64Array | string[]>;

/** The keys of a study as plain JSON, without its data. */
export type StudyKeys = Readonly<Record<string, unknown>>;

/** An estimate with its standard error. */
export interface Answer {
  estimate: number;
  se: number;
}

/** A rival estimator. It answers by estimate name; `seed` is the source of its splits. */
export type Baseline = (
  data: Columns,
  seed: number,
) => Record<string, Answer> | Promise<Record<string, Answer>>;

/** A population whose answer is known, and the study that should find it. */
export interface Design {
  readonly name: string;
  /** One line. */
  readonly description: string;
  /** Draws `n` independent units. A long panel has several rows for each. */
  generate(n: number, seed: number): Columns;
  readonly study: StudyKeys & { readonly model: string };
  /** The population's value, by estimate name. Only these estimates are scored. */
  readonly truth: Readonly<Record<string, number>>;
  /** What an analyst who ignored the design's difficulty would report, by estimate name. */
  naive?(data: Columns): Record<string, number> | Promise<Record<string, number>>;
  readonly baselines?: Readonly<Record<string, Baseline>>;
}
