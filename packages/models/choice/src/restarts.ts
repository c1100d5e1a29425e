import { type Frame, gather, positionsWhere, RieszError, sum, type Warning } from '@riesz/core';
import { counted } from '@riesz/core/messages';
import { bellmanMoments, type Solved } from './bellman';
import { next, now } from './columns';
import type { ChoiceOptions } from './options';

/** With fewer renewals, the logarithm of their chance is mostly the learner's extrapolation. */
const AMPLE = 50;
/** With fewer, it is nothing else. */
const LEAST = 5;

/**
 * The value of renewing is −ln P(renew) at the states that a renewal leads to. Counts the rows
 * within the range of those states, and their renewals, from which that chance would be learned.
 */
function countRestarts(
  frame: Frame,
  { action }: ChoiceOptions,
  states: readonly string[],
): { rows: number; renewals: number } {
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
  return { rows: restarts.length, renewals: sum(gather(second, restarts)) };
}

/** Where renewals are too scarce to learn their chance from, the moments that take it from the model. */
export function solveIfScarce(
  frame: Frame,
  options: ChoiceOptions,
  states: readonly string[],
  isStationary: boolean,
): (Solved & { warning: Warning }) | undefined {
  const columns = [options.action, ...states].flatMap((name) => [now(name), next(name)]);
  // The engine refuses missing values, or drops their units and prepares the rest again.
  const hasGaps = columns.some((name) => frame.column(name).values.some(Number.isNaN));
  if (options.discount === 0 || hasGaps) return undefined;
  const { rows, renewals } = countRestarts(frame, options, states);
  if (renewals >= AMPLE) return undefined;

  const scarce = `The value of renewing rests on the chance of renewal at the states that follow one, and the data have ${counted(renewals, 'renewal')} in ${counted(rows, 'row')} at those states.`;
  const solved = isStationary ? bellmanMoments(frame, options, states) : undefined;
  if (solved) {
    const message = `${scarce} So the model was solved for that chance, and no learner was used. The estimates rest on the payoffs' formulas holding at those states too.`;
    return { ...solved, warning: { code: 'extrapolated-renewal', message } };
  }
  if (renewals >= LEAST) return undefined;
  const obstacle = isStationary
    ? 'that needs one variable that a renewal resets, and at most 8 cells of persistent ones, each with 100 rows and a renewal. Simplify the state, or use more data'
    : 'with two periods the problem need not be stationary. Add periods or units';
  throw new RieszError(
    'unidentified',
    `${scarce} The model cannot be solved for that chance either: ${obstacle}.`,
  );
}
