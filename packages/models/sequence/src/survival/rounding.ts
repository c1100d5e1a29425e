/** A position is the number of event times, of any arm, that have passed. */
interface Positions {
  readonly entered: Int32Array;
  readonly exited: Int32Array;
  readonly failed: Uint8Array;
}

/** One arm by position. */
interface Tally {
  /** The units that are censored, and that enter, after that event time and before the next. */
  readonly censored: Float64Array;
  readonly entrants: Float64Array;
  readonly atRisk: Float64Array;
  /** The variance of the cumulative hazard. One unit too many at risk lowers that hazard by as much as this rises. */
  readonly variance: Float64Array;
}

export function tally(
  { entered, exited, failed }: Positions,
  marks: Uint8Array,
  end: number,
): Tally {
  const [censored, entrants, events] = [0, 1, 2].map(() => new Float64Array(end + 2));
  marks.forEach((mark, row) => {
    (failed[row] ? events : censored)[exited[row]] += mark;
    entrants[entered[row]] += mark;
  });
  const [atRisk, variance] = [0, 1].map(() => new Float64Array(end + 1));
  for (let p = 1; p <= end; p++) {
    atRisk[p] = atRisk[p - 1] + entrants[p - 1] - events[p - 1] - censored[p - 1];
    variance[p] = variance[p - 1] + (events[p] && events[p] / atRisk[p] ** 2);
  }
  return { censored, entrants, atRisk, variance };
}

/** How one arm's censoring, or its entry, moves to the ends of an interval. */
interface Rounding {
  /** Those up to this position move to the start. */
  readonly divide: number;
  /** What the moves one way add to the cumulative hazard, in its standard errors. The others take it back. */
  readonly error: number;
  /** The position at which a cut would remove most of that. */
  readonly centre: number;
}

function round(movers: Float64Array, variance: Float64Array, start: number, end: number): Rounding {
  const down = (p: number): number => movers[p] * (variance[p] - variance[start]);
  const up = (p: number): number => movers[p] * (variance[end] - variance[p]);
  let [divide, over, under] = [start, 0, 0];
  for (let p = start + 1; p < end; p++) under += up(p);
  for (let p = start + 1; p < end; p++) {
    if (movers[p] === 0) continue;
    if (up(p) === 0 || (down(p) > 0 && over + down(p) - (under - up(p)) >= under - over)) break;
    [divide, over, under] = [p, over + down(p), under - up(p)];
  }
  const moves = movers
    .subarray(start + 1, end)
    .map((_, j) => (start + 1 + j <= divide ? down : up)(start + 1 + j));
  for (let j = 1; j < moves.length; j++) moves[j] += moves[j - 1];
  const total = moves.at(-1) ?? 0;
  const centre = start + 1 + moves.findIndex((sum) => sum >= total / 2);
  const error = total && Math.max(over, total - over) / Math.sqrt(variance[centre]);
  return { divide, error, centre };
}

interface Interval {
  readonly start: number;
  readonly end: number;
  /** For each arm, the position up to which these move to the start. */
  readonly censoring: readonly number[];
  readonly entry: readonly number[];
  /** The largest of their errors. */
  readonly error: number;
  /** Where to cut it next, if anywhere. */
  readonly cut?: number;
}

/**
 * Cuts the interval with the largest error in two, until all are tolerable or there are `most`.
 * Each arm has at least `least` units at risk on both sides of a cut.
 */
export function refine(
  tallies: readonly Tally[],
  { tolerance, most, least }: { tolerance: number; most: number; least: number },
): Interval[] {
  const isAmple = (p: number): boolean =>
    tallies.every(({ atRisk }) => Math.min(atRisk[p], atRisk[p + 1]) >= least);
  const between = (start: number, end: number): Interval => {
    const [censoring, entry] = (['censored', 'entrants'] as const).map((key) =>
      tallies.map((own) => round(own[key], own.variance, start, end)),
    );
    const { error, centre } = [...censoring, ...entry].reduce((a, b) =>
      b.error > a.error ? b : a,
    );
    let cut: number | undefined;
    for (let p = start + 1; p < end && error > tolerance; p++)
      if (isAmple(p) && Math.abs(p - centre) < Math.abs((cut ?? Infinity) - centre)) cut = p;
    const divides = (all: readonly Rounding[]): number[] => all.map(({ divide }) => divide);
    return { start, end, censoring: divides(censoring), entry: divides(entry), error, cut };
  };
  const intervals = [between(0, tallies[0].variance.length - 1)];
  while (intervals.length < most) {
    const errors = intervals.map(({ error, cut }) => (cut === undefined ? 0 : error));
    const k = errors.indexOf(Math.max(...errors));
    const { start, end, cut } = intervals[k];
    if (cut === undefined) break;
    intervals.splice(k, 1, between(start, cut), between(cut, end));
  }
  return intervals;
}
