import { lookUp } from '@riesz/core/engine';
import type { HeldOut, HeldOutRoot } from '../crossfit/held-out';
import { combine } from '../score/terms';
import type { Pooled } from './adjust';

/** An estimate's derivative in each mean that it depends on. */
export type Slopes = ReadonlyMap<string, number>;

export function slopesByName({ base, functionals }: Pooled, name: string): Slopes {
  const { gradient } = lookUp(functionals, name);
  return new Map(
    base.names.map((own, k) => [own, gradient[k]] as const).filter(([, slope]) => slope !== 0),
  );
}

/** Something linear in a representer, for an estimate: the same sum of its means'. Nothing, if none has it. */
export function sumOverMeans(
  { roots }: HeldOut,
  slopes: Slopes,
  read: (root: HeldOutRoot) => Float64Array | undefined,
): Float64Array | undefined {
  const used = [...slopes].flatMap(([root, slope]) => {
    const values = read(lookUp(roots, root));
    return values ? { slope, values } : [];
  });
  if (used.length === 0) return undefined;
  return combine(
    used.map(({ slope }) => slope),
    used.map(({ values }) => values),
  );
}

/** An estimate's representer at a regression, if it depends on that regression. */
export const combineRepresenters = (
  heldOut: HeldOut,
  slopes: Slopes,
  name: string,
): Float64Array | undefined =>
  sumOverMeans(heldOut, slopes, ({ representers }) => representers.get(name)?.values);
