import type { Input } from '@riesz/core';
import { ENOUGH_ROWS, type Rule, type Sides, thinSides } from './separation';

const MOST_CUTS = 8;
/** A cut that takes less of the rows left has only trimmed a tail. */
const LEAST_TAKEN = 0.02;

/** Values of one input that only one side has. */
interface Cut {
  readonly input: Input;
  readonly takes: (value: number, side: number) => boolean;
}

function rangeOf(values: Float64Array, rows: Int32Array): [least: number, most: number] {
  let [least, most] = [Infinity, -Infinity];
  for (let i = 0; i < rows.length; i++) {
    least = Math.min(least, values[rows[i]]);
    most = Math.max(most, values[rows[i]]);
  }
  return [least, most];
}

/** The labels that the other side lacks, or each end of a range that it does not reach. */
function cutsIn(input: Input, sides: Sides): Cut[] {
  const { values, levels } = input;
  if (levels) {
    const seen = sides.map(() => new Uint8Array(levels.length));
    sides.forEach((rows, side) => rows.forEach((row) => (seen[side][values[row]] = 1)));
    return [{ input, takes: (value, side) => !seen[1 - side][value] }];
  }
  const ranges = sides.map((rows) => rangeOf(values, rows));
  return [
    { input, takes: (value, side) => value < ranges[1 - side][0] },
    { input, takes: (value, side) => value > ranges[1 - side][1] },
  ];
}

function countTaken({ input: { values }, takes }: Cut, sides: Sides): number {
  let taken = 0;
  sides.forEach((rows, side) => {
    for (let i = 0; i < rows.length; i++) taken += +takes(values[rows[i]], side);
  });
  return taken;
}

/**
 * A list of cuts that separates the sides, such as "over 65, or else poor and a parent". Each takes
 * off rows of one side alone. Taking the largest first never spoils a list that exists.
 */
function listCuts(inputs: readonly Input[], sides: Sides): Rule | undefined {
  const cuts: Cut[] = [];
  for (let left = sides; left.every(({ length }) => length > 0);) {
    const [best] = inputs
      .flatMap((input) => cutsIn(input, left))
      .map((cut) => ({ cut, taken: countTaken(cut, left) }))
      .sort((a, b) => b.taken - a.taken);
    const enough = LEAST_TAKEN * (left[0].length + left[1].length);
    if (!(best?.taken >= enough) || cuts.push(best.cut) > MOST_CUTS) return undefined;
    const { input, takes } = best.cut;
    const rest = (side: number): Int32Array =>
      left[side].filter((row) => !takes(input.values[row], side));
    left = [rest(0), rest(1)];
  }
  return {
    inputs: [...new Set(cuts.map(({ input }) => input))],
    isCut: cuts.length === 1,
    choices: (rows) =>
      cuts.reduce(
        (total, { input: { levels } }) =>
          total +
          Math.log(inputs.length) +
          (levels ? levels.length * Math.LN2 : Math.log(2 * rows)),
        0,
      ),
  };
}

/** What no list separates on some rows, none does on all. */
export const findCuts = (inputs: readonly Input[], sides: Sides): Rule | undefined =>
  listCuts(inputs, thinSides(sides, ENOUGH_ROWS)) && listCuts(inputs, sides);
