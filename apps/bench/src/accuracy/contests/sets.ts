import type { World, WorldFamily } from '@riesz/simulate';
import { placeOfWorld, publicTable } from '../public-data';

/** A public benchmark: one table of covariates, with many drawn treatments and outcomes. */
export interface PublicSet {
  name: string;
  description: string;
  rows: number;
  ids: readonly number[];
  covariates: readonly string[];
  target: 'all' | 'treated';
  /** Errors are measured in standard deviations of the outcome. */
  standardised?: boolean;
}

const upTo = (count: number): number[] => Array.from({ length: count }, (_, k) => k + 1);

const ihdp = { rows: 747, covariates: upTo(25).map((k) => `x${k}`), target: 'all' } as const;
const acic = { covariates: upTo(58).map((k) => `x_${k}`), target: 'treated' } as const;

export const publicSets: readonly PublicSet[] = [
  { ...ihdp, name: 'ihdp', ids: upTo(200), description: 'the average effect; Hill (2011)' },
  {
    ...ihdp,
    name: 'ihdp-redraw',
    ids: upTo(100),
    description:
      'the same, with treatments drawn anew; Chernozhukov, Newey, Quintas-Martínez and Syrgkanis (2022)',
  },
  {
    ...acic,
    name: 'acic2016',
    rows: 4802,
    ids: upTo(77),
    standardised: true,
    description:
      "the sample effect on the treated, in the outcome's standard deviations; Dorie, Hill, Shalit, Scott and Cervone (2019)",
  },
  {
    ...acic,
    name: 'acic2017',
    rows: 4302,
    ids: upTo(16).map((k) => 2 * k),
    description:
      'the effect on the treated, in the settings where overlap fails; Hahn, Dorie and Murray (2019)',
  },
];

/** A set as a family whose worlds are its replicates, so that each run has a seed of its own. */
export function toFamily(set: PublicSet): WorldFamily {
  const { name, description, ids, covariates, target } = set;
  const study = { model: 'effect', outcome: 'y', treatment: 'd', covariates, target };
  const [features, replicates, truths, effects] = [
    'covariates',
    'replicates',
    'truths',
    'effects',
  ].map((part) => publicTable(`benchmarks/${name}/${part}.csv.gz`));
  const column = (table: typeof truths, key: string): Float64Array => table()[key] as Float64Array;

  function draw(seed: number): World {
    const id = ids[placeOfWorld(seed)];
    const known = (key: string): number => column(truths, key)[column(truths, 'id').indexOf(id)];
    const rescale = (value: number): number => (set.standardised ? value / known('sdy') : value);
    return {
      name: `${name} ${id}`,
      description,
      study,
      generate: () => ({
        ...features(),
        d: column(replicates, `d_${id}`),
        y: column(replicates, `y_${id}`).map(rescale),
      }),
      get truth() {
        return { effect: rescale(known('truth')) };
      },
      conditionalEffects: () => ({ effect: column(effects, `effect_${id}`).map(rescale) }),
    };
  }
  return { name, description, study, draw };
}
