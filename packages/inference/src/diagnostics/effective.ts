import type { Warning } from '@riesz/core';
import { counted, percent } from '@riesz/core/messages';
import { rowsOf, type Sample, sharesOf, termsOf } from '@riesz/regression';
import type { Test } from '../infer/format';
import type { Analysis } from '../infer/infer';

/** Below this, an interval is half as long again as a normal one, and rests on normal errors. */
const FEW_DEGREES = 3.5;
const HEAVY = 0.2;

/** The largest share that a row's sampling weight has of a subgroup's, as a sentence if it is heavy. */
function describeHeaviest(sample: Sample): string {
  let [most, row] = [HEAVY, -1];
  for (const term of sample.weights ? termsOf(sample.graph) : []) {
    const [rows, shares] = [rowsOf(sample, term), sharesOf(sample, term)];
    for (let i = 0; i < rows.length; i++)
      if (shares[i] > most && shares[i] * rows.length > 2) [most, row] = [shares[i], rows[i]];
  }
  if (row < 0) return '';
  return ` The weight of ${sample.frame.describeRow(row)} is ${percent(most, 2)} of its subgroup's.`;
}

/** Warns of estimates that a few units carry, unless `raised` has said that the units are few. */
export function degreeWarnings(
  { sample, reported }: Analysis,
  raised: readonly Warning[],
): Warning[] {
  const { names, degrees = [] } = reported;
  const few = [...degrees.keys()]
    .filter((j) => degrees[j] < FEW_DEGREES)
    .sort((j, k) => degrees[j] - degrees[k]);
  if (few.length === 0) return [];
  const heaviest = describeHeaviest(sample);
  if (!heaviest && raised.some(({ code }) => ['small-cells', 'few-clusters'].includes(code)))
    return [];
  const others =
    few.length > 1
      ? `, and ${counted(few.length - 1, 'other estimate has', 'other estimates have')} about as few`
      : '';
  return [
    {
      code: 'few-effective-units',
      message: `"${names[few[0]]}" rests on so few units that it has ${degrees[few[0]].toFixed(1)} degrees of freedom${others}.${heaviest} The standard error is then too small; use the interval, which allows for that. ${heaviest ? 'Check the weights, or compare with a run without them.' : 'Ask about a larger group.'}`,
    },
  ];
}

/** A test that cannot be made has p = 1, which must not be read as passing it. */
export const untestableWarnings = (tests: readonly Test[]): Warning[] =>
  tests
    .filter(({ denominator }) => denominator === 0)
    .slice(0, 1)
    .map(({ name, degrees }) => ({
      code: 'untestable',
      message: `The test "${name}" has too few units or clusters for its ${counted(degrees, 'restriction')}, so its p of 1 is no evidence that they hold. Read the simultaneous band, or test fewer estimates.`,
    }));
