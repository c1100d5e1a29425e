import { createRandom } from '@riesz/core';

/**
 * A discrete population, enumerated in full. Each period draws a covariate x, a treatment d and
 * whether the unit is in that period's subgroup r; every draw depends on the whole past.
 * Regression t is given the history h (the x's and the earlier d's) and d, among r = 1.
 */
export function population(periods: number) {
  const random = createRandom(periods);
  const drawn = new Map<string, number>();
  const table = (key: string) =>
    drawn.get(key) ?? drawn.set(key, 0.2 + 0.6 * random.uniform()).get(key)!;
  const chance = (key: string, bit: number) => (bit ? table(key) : 1 - table(key));
  const policy = (t: number) => t % 2;
  const times = Array.from({ length: periods }, (_, t) => t + 1);

  let rows = [{ weight: 1, past: 'h', selected: 1 }] as Record<string, never | number | string>[];
  for (const t of times) {
    rows = rows.flatMap((row) =>
      [0, 1, 2, 3, 4, 5, 6, 7].map((bits) => {
        const [x, d, r] = [bits & 1, (bits >> 1) & 1, bits >> 2];
        const h = `${row.past}${x}`;
        const weight =
          +row.weight *
          chance(`x${row.past},${row.selected}`, x) *
          chance(`d${h}`, d) *
          chance(`r${h}${d}`, r);
        return {
          ...row,
          weight,
          past: `${h}${d}`,
          selected: r,
          [`h${t}`]: h,
          [`d${t}`]: d,
          [`r${t}`]: r,
        };
      }),
    );
  }
  rows = rows.flatMap((row) =>
    [0, 1].map((y) => ({
      ...row,
      y,
      weight: +row.weight * chance(`x${row.past},${row.selected}`, y),
    })),
  );

  /** The true regression, from the law that made the population. */
  const regression = (t: number, h: string, d: number): number =>
    [0, 1].reduce(
      (total, x) =>
        total +
        chance(`x${h}${d},1`, x) *
          (t === periods ? x : regression(t + 1, `${h}${d}${x}`, policy(t + 1))),
      0,
    );

  /** The chance of a history when the policy is followed and everyone is selected. */
  const reach = (t: number, h: string): number =>
    chance(`x${h.slice(0, -1)},1`, +h.at(-1)!) *
    (t === 1 ? 1 : Number(+h.at(-2)! === policy(t - 1)) * reach(t - 1, h.slice(0, -2)));

  const among = (t: number) => rows.filter((row) => t === 0 || row[`r${t}`] === 1);
  const expectation = (t: number, value: (row) => number) =>
    among(t).reduce((total, row) => total + +row.weight * value(row), 0) /
    among(t).reduce((total, row) => total + +row.weight, 0);
  const shares = new Map<string, number>();
  for (const t of times) {
    const total = among(t).reduce((sum, row) => sum + +row.weight, 0);
    for (const row of among(t))
      shares.set(
        `${row[`h${t}`]}${row[`d${t}`]}`,
        (shares.get(`${row[`h${t}`]}${row[`d${t}`]}`) ?? 0) + +row.weight / total,
      );
  }
  const representer = (t: number, h: string, d: number) =>
    d === policy(t) ? reach(t, h) / shares.get(`${h}${d}`)! : 0;

  const next = (t: number) => (t === periods ? 'y' : `f${t + 1}(d${t + 1} = ${policy(t + 1)})`);
  const definition = (learnerOf: (t: number) => object | undefined = () => undefined) => ({
    regressions: Object.fromEntries(
      times.map((t) => [
        `f${t}`,
        { of: next(t), given: [`h${t}`, `d${t}`], among: `r${t} == 1`, learner: learnerOf(t) },
      ]),
    ),
    means: { value: { of: next(0) } },
  });
  const truth = expectation(0, (row) => regression(1, row.h1, policy(1)));
  return { rows, times, policy, regression, representer, expectation, definition, truth };
}
