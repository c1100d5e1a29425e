import {
  allRows,
  createRandom,
  type Input,
  type Loss,
  type Points,
  type Problem,
  type Random,
  slicePoints,
} from '@riesz/core';

/** A problem, with rows that it has not seen and the true function's values there. */
export interface Example {
  readonly problem: Problem;
  readonly fresh: Points;
  readonly truth: Float64Array;
}

/** One simulated row: its inputs by name, the true function's value, and what was observed. */
interface Row {
  readonly inputs: Readonly<Record<string, number>>;
  readonly truth: number;
  readonly target: number;
  readonly weight?: number;
}

const FRESH = 400;

export const centred = (random: Random): number => 2 * random.uniform() - 1;

/** A regression on simulated rows. The input `d` is a treatment, and `group` has four categories. */
export function regressionOn(
  size: number,
  draw: (random: Random) => Row,
  loss: Loss = { kind: 'squared' },
): Example {
  const random = createRandom(size);
  const rows = Array.from({ length: size + FRESH }, () => draw(random));
  const inputs = Object.keys(rows[0].inputs).map((name): Input => ({
    name,
    values: Float64Array.from(rows, (row) => row.inputs[name]),
    treatment: name === 'd',
    ...(name === 'group' && { levels: ['a', 'b', 'c', 'd'] }),
  }));
  const all = { inputs, rows: allRows(rows.length), replaced: inputs.map(() => undefined) };
  const q = Float64Array.from(rows.slice(0, size), (row) => row.weight ?? 1);
  const l = q.map((weight, j) => weight * rows[j].target);
  return {
    problem: {
      role: 'regression',
      loss,
      points: slicePoints(all, 0, size),
      q,
      l,
      units: allRows(size),
    },
    fresh: slicePoints(all, size, rows.length),
    truth: Float64Array.from(rows.slice(size), (row) => row.truth),
  };
}

/** One term of a linear formula: `coefficient` times the function with its first input set. */
export interface Counterfactual {
  readonly coefficient: number;
  set(observed: number): number;
}

/** The representer of a formula's mean. Each unit has its observed point, then one for each term. */
export function representerOf(
  { problem, ...rest }: Example,
  terms: readonly Counterfactual[],
): Example {
  const each = terms.length + 1;
  const { inputs } = problem.points;
  const units = allRows(each * problem.q.length).map((j) => Math.floor(j / each));
  const column = (value: (term: Counterfactual | undefined, row: number) => number): Float64Array =>
    Float64Array.from(units, (row, j) => value(terms[(j % each) - 1], row));
  const first = column((term, row) => term?.set(inputs[0].values[row]) ?? inputs[0].values[row]);
  return {
    ...rest,
    problem: {
      role: 'representer',
      loss: { kind: 'squared' },
      points: {
        inputs,
        rows: units.slice(),
        replaced: inputs.map((_, k) => (k === 0 ? first : undefined)),
      },
      q: column((term, row) => (term ? 0 : problem.q[row])),
      l: column((term, row) => (term ? term.coefficient * problem.q[row] : 0)),
      units,
    },
  };
}

export const TREATED: Counterfactual = { coefficient: 1, set: () => 1 };

/** `3 + 2x − z`, whose standard deviation is 1.3, with normal noise of 0.5. */
export function plane(size: number, loss: Loss = { kind: 'squared' }): Example {
  return regressionOn(
    size,
    (random) => {
      const [x, z] = [centred(random), centred(random)];
      const truth = 3 + 2 * x - z;
      return { inputs: { x, z }, truth, target: truth + 0.5 * random.normal() };
    },
    loss,
  );
}

/** A probability whose standard deviation is 0.31. */
export function coinFlips(size: number): Example {
  return regressionOn(
    size,
    (random) => {
      const [x, z] = [centred(random), centred(random)];
      const truth = 1 / (1 + Math.exp(0.5 - 3 * x));
      return { inputs: { x, z }, truth, target: Number(random.uniform() < truth) };
    },
    { kind: 'logit' },
  );
}

/** The representer of the mean under treatment, `d / P(d = 1 | x)`, chosen to be linear in x. */
export function inversePropensity(size: number): Example {
  const rows = regressionOn(size, (random) => {
    const x = centred(random);
    const inverse = 2.5 + 1.4 * x;
    const d = Number(random.uniform() * inverse < 1);
    return { inputs: { d, x }, truth: d * inverse, target: 0 };
  });
  return representerOf(rows, [TREATED]);
}
