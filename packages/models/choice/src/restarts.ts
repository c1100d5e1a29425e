import { type Frame, gather, positionsWhere, sum, type Warning } from '@riesz/core';
import { counted } from '@riesz/core/messages';
import { next, now } from './columns';
import type { ChoiceOptions } from './options';

/** With fewer, the logarithm of the chance of renewal is the learner's guess. */
const ENOUGH_RENEWALS = 5;

/**
 * The value of renewing is −ln P(renew) at the states that a renewal leads to. Warns if too few
 * renew within the range of those states for the data to show that chance.
 */
export function restartWarnings(
  frame: Frame,
  { action, discount }: ChoiceOptions,
  states: readonly string[],
): Warning[] {
  if (discount === 0) return [];
  const [first, second] = [now, next].map((period) => frame.column(period(action)).values);
  const renewers = positionsWhere(frame.length, (row) => first[row] === 1);
  const ranges = states.map((name) => {
    const { values } = frame.column(next(name));
    const reached = gather(values, renewers).sort();
    return { values, least: reached[0], most: reached[reached.length - 1] };
  });
  const restarts = positionsWhere(frame.length, (row) =>
    ranges.every(({ values, least, most }) => least <= values[row] && values[row] <= most),
  );
  const renewals = sum(gather(second, restarts));
  if (!(renewals < ENOUGH_RENEWALS)) return [];
  return [
    {
      code: 'extrapolated-renewal',
      message: `The value of renewing rests on the chance of renewal at the states that follow one, but the ${counted(restarts.length, 'row')} at those states have ${counted(renewals, 'renewal')}. That chance is extrapolated, so the estimates may be off by several standard errors, and their intervals are not to be trusted. Use more data, or an estimator that solves the dynamic program.`,
    },
  ];
}
