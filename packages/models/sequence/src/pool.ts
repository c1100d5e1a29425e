import { type Formula, type Regression, regression, type RegressionOptions } from '@riesz/core';

/** Up to this many horizons, each is worth regressions that are learned for it alone. */
export const fewHorizons = 4;

/** The inputs and the rows of some regressions that differ only in what they predict. */
export type Site = Pick<RegressionOptions, 'given' | 'among' | 'link' | 'like'>;

interface Place {
  readonly number?: number;
  readonly first?: Regression;
}

/** Hands out one regression for each definition, so that policies and horizons share what they can. */
export class RegressionPool {
  readonly #made = new Map<string, Regression>();
  readonly #numbers = new Map<unknown, number>();
  readonly #sites = new Map<Site, Place>();
  readonly #siteNumbers = new Map<string, number>();

  /** With `alike`, the first regression at a site is learned, and the later ones are like it. */
  constructor(private readonly alike: boolean) {}

  /** Text that is the same for formulas that are the same. */
  identify({ expr }: Formula): string {
    return JSON.stringify(expr, (key, part: unknown) =>
      key === 'regression' ? this.#numbers.get(part) : part,
    );
  }

  /** Sites that are the same have one number, whichever policy they belong to. */
  #place(site: Site): Place {
    const key = JSON.stringify([site.given, site.among, site.link]);
    if (!this.#siteNumbers.has(key)) this.#siteNumbers.set(key, this.#siteNumbers.size);
    return { number: this.#siteNumbers.get(key) };
  }

  fit(of: Formula, site: Site, name: string): Regression {
    const place = this.#sites.get(site) ?? this.#place(site);
    const like = this.alike ? place.first : site.like;
    const key = `${place.number} ${this.identify(of)}`;
    const made = this.#made.get(key) ?? regression(of, { ...site, like, name });
    if (!this.#made.has(key)) this.#numbers.set(made.definition, this.#made.size);
    this.#made.set(key, made);
    this.#sites.set(site, { first: made, ...place });
    return made;
  }
}
