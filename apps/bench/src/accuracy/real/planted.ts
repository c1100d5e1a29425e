import { createRandom } from '@riesz/core';
import type { Design, WorldFamily } from '@riesz/simulate';
import { placeOfWorld } from '../public-data';
import type { Planting } from './planting';
import { plantings } from './plantings';
import { type NamedPool, type Pool, pools } from './pools';
import { sampleRows, takeRows } from './rows';

const nameOf = ({ name }: Planting): string => `planted-${name}`;

/** A planting on one pool. No row is drawn twice, since real data have no such copies. */
export function plantOn(planting: Planting, pool: Pool): Design {
  const covariates = Object.keys(pool.covariates);
  return {
    name: nameOf(planting),
    description: planting.description,
    study: { ...planting.study, ...(planting.keys?.(covariates) ?? { covariates }) },
    generate(n, seed) {
      const random = createRandom(seed);
      const rows = sampleRows(random, pool.subjects.length, n).flatMap((id) =>
        [planting.plant(pool.subjects[id], random, pool)].flat().map((cells) => ({ id, cells })),
      );
      const ids = rows.map(({ id }) => id);
      const planted = Object.keys(rows[0].cells).map((name): [string, Float64Array] => [
        name,
        Float64Array.from(rows, ({ cells }) => cells[name]),
      ]);
      return {
        ...takeRows(pool.covariates, ids),
        id: Float64Array.from(ids),
        ...Object.fromEntries(planted),
      };
    },
    truth: planting.truth(pool),
  };
}

export interface PlantedFamily extends WorldFamily {
  /** The pool of the run at a place, from 0. */
  poolAt(place: number): NamedPool;
}

/** For each planting, a family whose runs take the pools in turn. */
export const plantedFamilies = plantings.map((planting): PlantedFamily => {
  const own = pools.filter(({ binary }) => !(binary && planting.continuous));
  const poolAt = (place: number): NamedPool => own[place % own.length];
  return {
    name: nameOf(planting),
    description: planting.description,
    study: planting.study,
    poolAt,
    draw: (seed) => plantOn(planting, poolAt(placeOfWorld(seed)).read()),
  };
});
