import type { CountTable, Warning } from '@riesz/core';
import { shorten } from '@riesz/core/columns';
import { counted, listed, percent } from '@riesz/core/messages';
import { type Pilot, sharesOutOfReach } from './pilot';
import type { Window } from './windows';

/** With fewer rows near a dose, its variance is a guess. */
const FEW_ROWS = 20;
const MOST_OUT_OF_REACH = 0.1;

export const countBetween = (sorted: Float64Array, low: number, high: number): number =>
  sorted.reduce((count, dose) => count + Number(dose >= low && dose <= high), 0);

export const windowTable = (sorted: Float64Array, windows: readonly Window[]): CountTable => ({
  title: 'The doses that each point is smoothed over',
  columns: ['dose', 'from', 'to', 'rows'],
  rows: windows.map(({ dose, low, high }) => [
    String(dose),
    ...[low, high].map((end) => String(shorten(end, 6))),
    countBetween(sorted, low, high),
  ]),
});

/** Warns of doses that nobody took, that few took, or that many kinds of unit never take. */
export function supportWarnings(
  sorted: Float64Array,
  windows: readonly Window[],
  pilot: Pilot,
): Warning[] {
  const [least, most] = [sorted[0], sorted[sorted.length - 1]];
  const shares = sharesOutOfReach(
    pilot,
    windows.map(({ dose }) => dose),
  );
  const cases = windows.flatMap(({ dose, low, high }, k) => {
    const near = countBetween(sorted, dose - (high - low) / 4, dose + (high - low) / 4);
    if (dose < least || dose > most)
      return { dose, why: `the doses run only from ${shorten(least, 6)} to ${shorten(most, 6)}` };
    if (near < FEW_ROWS)
      return { dose, why: `only ${counted(near, 'row has', 'rows have')} a dose near it` };
    if (shares[k] <= MOST_OUT_OF_REACH) return [];
    const why = `it is far from the doses that ${percent(shares[k], 2)} of units take, given their covariates`;
    return { dose, why };
  });
  if (cases.length === 0) return [];
  const doses = cases.map(({ dose }) => dose);
  return [
    {
      code: 'unsupported-dose',
      message: `The data do not support the ${doses.length > 1 ? 'doses' : 'dose'} ${listed(doses, 12)}. At ${doses[0]}, ${cases[0].why}. There the curve extrapolates, and its interval may be too short. Choose other doses with "at", or keep to the units that could take them with "where".`,
    },
  ];
}
