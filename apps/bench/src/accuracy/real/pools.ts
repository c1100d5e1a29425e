import type { Columns } from '@riesz/simulate';
import { average } from '../figures';
import { publicTable } from '../public-data';

/** What a planting knows of a row. No study sees the two scores. */
export interface Subject {
  /** The public outcome: 0/1, or else in its standard deviations. */
  y: number;
  /** The normal score of a prediction of `y` from the first half of the covariates. */
  early: number;
  /** The same, from all of them. */
  late: number;
}

/** Public covariates and a public outcome, on which treatments are planted. */
export interface Pool {
  covariates: Columns;
  subjects: readonly Subject[];
  /** Multiplies every planted effect. It is 0 for a 0/1 outcome, which so stays 0/1. */
  gain: 0 | 1;
}

export interface NamedPool {
  name: string;
  binary: boolean;
  read(): Pool;
}

function toPool(table: Columns, binary: boolean): Pool {
  const [y, early, late] = ['y', '_early', '_late'].map((name) => [
    ...(table[name] as Float64Array),
  ]);
  const centre = average(y).value;
  const scale = binary ? 1 : Math.sqrt(average(y.map((value) => (value - centre) ** 2)).value);
  return {
    covariates: Object.fromEntries(
      Object.entries(table).filter(([name]) => name !== 'y' && !name.startsWith('_')),
    ),
    subjects: y.map((value, row) => ({ y: value / scale, early: early[row], late: late[row] })),
    gain: binary ? 0 : 1,
  };
}

function named(name: string, binary = false): NamedPool {
  const table = publicTable(`pools/${name}.csv.gz`);
  let pool: Pool | undefined;
  return { name, binary, read: () => (pool ??= toPool(table(), binary)) };
}

export const pools: readonly NamedPool[] = [
  named('wealth'),
  named('churn', true),
  named('housing'),
  named('earnings'),
  named('bikes'),
  named('caravan', true),
  named('cps'),
];
