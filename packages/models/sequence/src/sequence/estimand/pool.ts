import { type Formula, type Regression, regression, type RegressionOptions } from '@riesz/core';

/** Hands out one regression for each definition, so that policies and horizons share what they can. */
export class RegressionPool {
  readonly #made = new Map<string, Regression>();
  readonly #numbers = new Map<unknown, number>();

  /** Text that is the same for formulas that are the same. */
  identify(value: unknown): string {
    return JSON.stringify(value, (key, part: unknown) =>
      key === 'regression' ? this.#numbers.get(part) : part,
    );
  }

  fit(of: Formula, options: RegressionOptions): Regression {
    const key = this.identify([of, options.given, options.among, options.link]);
    const known = this.#made.get(key);
    if (known) return known;
    const made = regression(of, options);
    this.#numbers.set(made.definition, this.#made.size);
    this.#made.set(key, made);
    return made;
  }
}
