import type { Exits } from './exits';

/**
 * How early each unit had a cause: the share of all its events that came no earlier, and 0 for a
 * unit that never had it. That is the mean of `time <= t` over the times of those events, so what
 * predicts it predicts the risk at every time. A censored unit takes the mean of those that outlast it in its arm.
 */
export function scoreEarliness(
  { times, failed }: Exits,
  happened: Uint8Array,
  arms: readonly Uint8Array[],
): Float64Array {
  const latestFirst = Int32Array.from(times.keys()).sort(
    (a, b) => times[b] - times[a] || failed[a] - failed[b],
  );
  const events = latestFirst.filter((row) => happened[row]);
  const shares = new Map(Array.from(events, (row, i) => [times[row], (i + 1) / events.length]));
  const scores = times.map((time, row) => happened[row] * (shares.get(time) ?? 0));
  for (const marks of arms) {
    let [total, count] = [0, 0];
    for (const row of latestFirst.filter((own) => marks[own])) {
      if (!failed[row]) scores[row] = count && total / count;
      [total, count] = [total + scores[row], count + 1];
    }
  }
  return scores;
}
