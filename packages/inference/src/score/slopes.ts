import { entryOf } from '@riesz/core/engine';
import type { Analysis } from '../analyse';
import type { RepresenterScores, Scores } from '../crossfit/fold';
import { combine } from './score';

/** An estimate's derivative in each mean that it depends on. */
export type Slopes = ReadonlyMap<string, number>;

export function slopesOf({ base, functionals }: Analysis, name: string): Slopes {
  const { gradient } = entryOf(functionals, name);
  return new Map(
    base.names.map((own, k) => [own, gradient[k]] as const).filter(([, slope]) => slope !== 0),
  );
}

/** Something linear in the representers of a regression, for an estimate: the same sum of its means'. */
export function mixed(
  scores: Scores,
  slopes: Slopes,
  name: string,
  read: (own: RepresenterScores) => Float64Array,
): Float64Array | undefined {
  const used = [...slopes].flatMap(([root, slope]) => {
    const own = entryOf(scores.roots, root).representers.get(name);
    return own ? { slope, values: read(own) } : [];
  });
  return used.length === 0
    ? undefined
    : combine(
        used.map(({ slope }) => slope),
        used.map(({ values }) => values),
      );
}

/** An estimate's representer at a regression, if it depends on that regression. */
export const representerOf = (
  scores: Scores,
  slopes: Slopes,
  name: string,
): Float64Array | undefined => mixed(scores, slopes, name, ({ values }) => values);
