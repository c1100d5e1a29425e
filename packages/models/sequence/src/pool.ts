import { type Formula, type Regression, regression, type RegressionOptions } from '@riesz/core';

/** Up to this many horizons, each is worth regressions that are learned for it alone. */
export const fewHorizons = 4;

/** The inputs and the rows of some regressions that differ only in what they predict. */
export type Site = Pick<RegressionOptions, 'given' | 'among' | 'link' | 'like'>;

/** Hands out one regression for each definition, so that policies and horizons share what they can. */
export class RegressionPool {
  readonly #made = new Map<string, Regression>();
  readonly #numbers = new Map<unknown, number>();
  readonly #sites = new Map<Site, { key: string; first?: Regression }>();

  /** With `alike`, the first regression at a site is learned, and the later ones are like it. */
  constructor(private readonly alike: boolean) {}

  /** Text that is the same for formulas that are the same. */
  identify(value: Formula | Site): string {
    return JSON.stringify(value, (key, part: unknown) =>
      key === 'regression' ? this.#numbers.get(part) : part,
    );
  }

  fit(of: Formula, site: Site, name: string): Regression {
    const place = this.#sites.get(site) ?? { key: this.identify(site) };
    const key = place.key + this.identify(of);
    const like = this.alike ? place.first : site.like;
    const made = this.#made.get(key) ?? regression(of, { ...site, like, name });
    if (!this.#made.has(key)) this.#numbers.set(made.definition, this.#made.size);
    this.#made.set(key, made);
    this.#sites.set(site, { first: made, ...place });
    return made;
  }
}
