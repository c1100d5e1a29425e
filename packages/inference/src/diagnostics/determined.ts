import { allRows, createRandom, dot, gather, positionsWhere, sum, type Warning } from '@riesz/core';
import { gatherRows } from '@riesz/core/columns';
import { type Stage, termTitle } from '@riesz/core/engine';
import { quadraticForm } from '@riesz/core/matrix';
import { listed } from '@riesz/core/messages';
import { rowsOf, type Sample, termsOf } from '@riesz/regression';
import type { Analysis } from '../infer/infer';
import { setBy } from '../prepare/inputs';

// A slope or a small shift needs points next to the observed ones, so no region is empty. Its
// overlap fails when the input that moves has no variation of its own.

const [LEAST_ROWS, MOST_ROWS] = [30, 1000];
/** An input is determined if a linear fit leaves less than this share of its variance, */
const LEAST_LEFT = 0.01;
/** or if Chatterjee's coefficient is this large, as it is for normal columns at about that share. */
const MOST_DEPENDENCE = 0.9;

/** One row of each unit, in random order: a unit's rows may repeat each other. */
function someRows(sample: Sample, stage: Stage): Int32Array {
  const [rows, { units }] = [rowsOf(sample, stage), sample];
  const firsts = positionsWhere(
    rows.length,
    (i) => i === 0 || units[rows[i]] !== units[rows[i - 1]],
  );
  return createRandom(1).shuffle(gatherRows(rows, firsts)).subarray(0, MOST_ROWS);
}

/** Chatterjee's coefficient of these values on a column: near 1 when they are any function of it. */
function chatterjee(values: Float64Array): (column: Float64Array) => number {
  const { length } = values;
  const sorted = values.slice().sort();
  const ranks = values.map((value) => sorted.lastIndexOf(value) + 1);
  const spread = sum(values.map((value) => sorted.indexOf(value)).map((k) => k * (length - k)));
  return (column) => {
    const order = allRows(length).sort((a, b) => column[a] - column[b] || a - b);
    let steps = 0;
    for (let i = 1; i < length; i++) steps += Math.abs(ranks[order[i]] - ranks[order[i - 1]]);
    return 1 - (length * steps) / (2 * spread);
  };
}

/** One minus the adjusted R² of some values on some columns. */
function leftBy(values: Float64Array, columns: readonly Float64Array[]): number {
  if (values.length < columns.length + LEAST_ROWS) return 1;
  const [target, ...inputs] = [values, ...columns].map((column) => {
    const mean = sum(column) / column.length;
    return column.map((value) => value - mean);
  });
  const [square, rank] = quadraticForm(
    inputs.map((left) => inputs.map((right) => dot(left, right))),
    inputs.map((input) => dot(input, target)),
  );
  const explained = square / dot(target, target);
  return ((1 - explained) * (values.length - 1)) / (values.length - 1 - rank);
}

/** In words, what determines an input among the ones that stay fixed, if anything does. */
function determinant(
  sample: Sample,
  stage: Stage,
  input: string,
  fixed: readonly string[],
): string | undefined {
  const rows = someRows(sample, stage);
  if (rows.length < LEAST_ROWS) return undefined;
  const read = (name: string): Float64Array => gather(sample.frame.column(name).values, rows);
  const values = read(input);
  const dependenceOn = chatterjee(values);
  const single = fixed.find((name) => dependenceOn(read(name)) > MOST_DEPENDENCE);
  if (single !== undefined) return `a function of "${single}"`;
  const numeric = fixed.filter((name) => !sample.frame.column(name).levels);
  return leftBy(values, numeric.map(read)) < LEAST_LEFT
    ? `a linear function of ${listed(numeric, 4)}`
    : undefined;
}

/** Warns when a formula moves a continuous input that the regression's other inputs determine. */
export function determinedWarnings({ sample }: Analysis): Warning[] {
  const { graph, treatments } = sample;
  const moved = [...setBy(termsOf(graph))].filter((name) => !treatments.has(name));
  for (const stage of graph.stages) {
    if (stage.instruments || stage.known || !moved.some((name) => stage.given.includes(name)))
      continue;
    const set = setBy(termsOf(graph), stage.name);
    const fixed = stage.given.filter((name) => !set.has(name));
    for (const input of moved.filter((name) => set.has(name))) {
      const cause = fixed.length > 0 && determinant(sample, stage, input, fixed);
      if (!cause) continue;
      const message =
        `Overlap is weak in ${termTitle(stage)}: "${input}" is, or is very nearly, ${cause}, so the data do not show what moving it alone would do. ` +
        'The estimate rests on the form of the learner, and its interval may be too short. Find data in which it varies independently, or leave out a covariate that does not confound.';
      return [{ code: 'weak-overlap', message }];
    }
  }
  return [];
}
