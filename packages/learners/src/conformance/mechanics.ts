import {
  allRows,
  type Learner,
  type Points,
  type Problem,
  readInput,
  type Role,
  slicePoints,
  takePoints,
  takeProblem,
} from '@riesz/core';
import { type Check, demand, demandNear, freshContext } from './check';
import { coinFlips, type Example, inversePropensity, plane } from './examples';

const SIZE = 200;
/** Room for single-precision arithmetic, whose rounding may depend on a point's place in a batch. */
const ROUNDING = 1e-4;

function exampleFor({ losses }: Learner, role: Role): Example {
  if (role === 'representer') return inversePropensity(SIZE);
  if (losses.includes('squared')) return plane(SIZE);
  return losses.includes('logit') ? coinFlips(SIZE) : plane(SIZE, { kind: 'quantile', level: 0.5 });
}

const solve = (learner: Learner, problem: Problem, points: Points): Float64Array =>
  learner.fit(problem, freshContext()).predict(points);

const asText = (value: unknown): string =>
  JSON.stringify(value, (_, part: unknown) => (ArrayBuffer.isView(part) ? String(part) : part));

/** The same points, in a frame whose even rows are unused and NaN. */
function spreadOut(points: Points, inputs: Points['inputs']): Points {
  return { inputs, rows: points.rows.map((row) => 2 * row + 1), replaced: points.replaced };
}

const RULES: Record<string, (learner: Learner, example: Example) => void> = {
  'gives the same bits for the same seed, whatever was fitted before'(learner, { problem, fresh }) {
    const alone = solve(learner, problem, fresh);
    const { seed, cache } = freshContext();
    const half = allRows(problem.q.length / 2);
    learner.fit(takeProblem(problem, half), { seed: seed + 1, cache });
    demandNear(learner.fit(problem, { seed, cache }).predict(fresh), alone, 0, 'the first fit');
  },

  'is not changed by a later fit'(learner, { problem, fresh }) {
    const context = freshContext();
    const fit = learner.fit(problem, context);
    const before = fit.predict(fresh).slice();
    learner.fit(takeProblem(problem, allRows(problem.q.length / 2)), context).predict(fresh);
    demandNear(fit.predict(fresh), before, 0, 'its earlier values');
  },

  'ignores the common scale of q and l'(learner, { problem, fresh }) {
    const expected = solve(learner, problem, fresh);
    for (const factor of [2 ** -20, 2 ** 20]) {
      const [q, l] = [problem.q, problem.l].map((values) => values.map((value) => factor * value));
      demandNear(solve(learner, { ...problem, q, l }, fresh), expected, 0.01, 'the unscaled fit');
    }
  },

  'leaves its arguments unchanged'(learner, { problem, fresh }) {
    const before = asText([problem, fresh]);
    const fit = learner.fit(problem, freshContext());
    for (const points of [fresh, problem.points]) fit.predict(points).fill(NaN);
    demand(
      asText([problem, fresh]) === before,
      'It wrote to the problem or to the points, or returned one of their arrays.',
    );
  },

  'predicts each point by itself, into a new array'(learner, { problem, fresh }) {
    const fit = learner.fit(problem, freshContext());
    const [all, again] = [fit.predict(fresh), fit.predict(fresh)];
    demand(
      all instanceof Float64Array && all.buffer !== again.buffer,
      '`predict` must return a new Float64Array.',
    );
    for (const end of [7, 8, 20]) {
      demandNear(
        fit.predict(slicePoints(fresh, 7, end)),
        all.subarray(7, end),
        ROUNDING,
        'those in a longer list',
      );
    }
  },

  'reads replaced values when it predicts'(learner, { problem, fresh }) {
    const fit = learner.fit(problem, freshContext());
    const others = takePoints(fresh, allRows(fresh.rows.length).reverse());
    const replaced = fresh.inputs.map((_, k) => readInput(others, k));
    demandNear(
      fit.predict({ ...fresh, replaced }),
      fit.predict(others),
      ROUNDING,
      'those at rows that hold the same inputs',
    );
  },

  'ignores NaN in rows that no point uses'(learner, { problem, fresh }) {
    const inputs = fresh.inputs.map(({ values, ...input }) => ({
      ...input,
      values: Float64Array.from({ length: 2 * values.length }, (_, row) =>
        row % 2 ? values[row >> 1] : NaN,
      ),
    }));
    const sparse = { ...problem, points: spreadOut(problem.points, inputs) };
    // Not exactly: a learner may place bins by looking at a sample of the frame's rows.
    demandNear(
      solve(learner, sparse, spreadOut(fresh, inputs)),
      solve(learner, problem, fresh),
      0.25,
      'the fit without those rows',
    );
  },

  'describes itself and its fit as plain data'(learner, { problem }) {
    const { summary } = learner.fit(problem, freshContext());
    const isPlain = (value: unknown): boolean =>
      typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
    demand(
      typeof summary.learner === 'string' && Object.values(summary).every(isPlain),
      '`summary` must name the learner, and hold only text, booleans and finite numbers.',
    );
    structuredClone(learner.spec);
  },
};

/** The rules that hold whatever the function to learn, once for each role. */
export const mechanics = (): Check[] =>
  (['regression', 'representer'] as const).flatMap((role) =>
    Object.entries(RULES).map(([name, rule]) => ({
      name: `${role}: ${name}`,
      applies: (learner) => learner.roles?.includes(role) ?? true,
      run: (learner) => rule(learner, exampleFor(learner, role)),
    })),
  );
