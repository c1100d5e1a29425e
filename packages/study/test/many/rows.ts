import { createRandom } from '@riesz/core';
import type { Estimate } from '@riesz/inference';

/** A trial in 40 shops. `late` is missing on a fifth of the rows, and `plan` on a tenth. */
export function drawTrial(length = 400, seed = 1) {
  const random = createRandom(seed);
  const shops = Array.from({ length: 40 }, () => random.normal());
  return Array.from({ length }, (_, row) => {
    const [x, shop, d] = [random.normal(), (row * 7) % 40, Number(random.uniform() < 0.5)];
    const orders = Math.floor(3 * random.uniform() + d * random.uniform());
    const revenue = orders * (10 + x + d + shops[shop] + random.normal());
    return {
      x,
      d,
      shop,
      day: row % 11,
      w: 0.5 + random.uniform(),
      orders,
      revenue,
      late: row % 5 === 0 ? null : revenue + 3 * random.normal(),
      noise: random.normal(),
      sex: random.uniform() < 0.5 ? 'f' : 'm',
      plan: row % 10 === 3 ? null : ['free', 'paid', 'trial'][row % 3],
    };
  });
}

export type Row = ReturnType<typeof drawTrial>[number];

export const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

/** An estimate under another name. */
export const renamed = (estimate: Estimate, name: string): Estimate => ({ ...estimate, name });

/** A difference of weighted ratios of means, with each row's term in its error. Plain means are per 1. */
export function contrast(
  rows: readonly Row[],
  of: (row: Row) => number | null,
  { per = () => 1, weight = () => 1 }: Record<string, (row: Row) => number> = {},
): { estimate: number; terms: number[] } {
  const arms = [0, 1].map((arm) => {
    const own = rows.filter((row) => row.d === arm && of(row) !== null);
    const size = sum(own.map((row) => weight(row) * per(row)));
    return { size, mean: sum(own.map((row) => weight(row) * of(row)!)) / size };
  });
  const terms = rows.map((row) => {
    const [{ size, mean }, value] = [arms[row.d], of(row)];
    return value === null ? 0 : ((2 * row.d - 1) * weight(row) * (value - mean * per(row))) / size;
  });
  return { estimate: arms[1].mean - arms[0].mean, terms };
}

/** The sandwich covariance of two estimates, from their terms and each row's cluster. */
export function covariance(a: number[], b: number[], clusters?: number[]): number {
  if (!clusters) return sum(a.map((own, i) => own * b[i]));
  const ids = [...new Set(clusters)];
  const [left, right] = [a, b].map((terms) =>
    ids.map((id) => sum(terms.filter((_, i) => clusters[i] === id))),
  );
  return (covariance(left, right) * ids.length) / (ids.length - 1);
}
