import { choice } from '@riesz/choice';
import { createRandom, custom } from '@riesz/core';
import { estimate, type Result } from '@riesz/inference';
import { readTableFile } from '@riesz/io/node';
import { describe, expect, test } from 'vitest';
import { drawFleet, fleetOptions, renewalChances, rust } from './fleet';
import {
  chances,
  closedForms,
  histories,
  options,
  panelOf,
  sample,
  STATES,
  total,
  transition,
  truth,
} from './population';

const exact = { learner: 'ols', folds: 1 };

/** Each learned representer's distance from its closed form, relative to that form's size. */
function distances(result: Result, units: typeof histories): Record<string, number> {
  const forms = closedForms();
  return Object.fromEntries(
    result.weights('moment 2').map(({ regression, rows, values }) => {
      const expected = Array.from(rows, (row) => forms[regression](units[row / 2]));
      const error = total([...values.keys()], (i) => (values[i] - expected[i]) ** 2);
      return [regression, Math.sqrt(error / total(expected, (value) => value ** 2))];
    }),
  );
}

function expectNear(result: Result, values: Record<string, number>): void {
  for (const [name, value] of Object.entries(values)) {
    const { estimate: found, se } = result.get(name);
    expect(Math.abs(found - value)).toBeLessThan(3 * se);
    expect(se).toBeLessThan(0.15);
  }
}

describe('on two periods', () => {
  test("the population gives the payoffs and the paper's representers", async () => {
    const model = choice({ ...options, state: 'label' });
    const result = await estimate(model, panelOf(histories), { ...exact, weights: 'weight' });
    expect(result.get('cost').estimate).toBeCloseTo(truth.cost, 5);
    expect(result.get('wear').estimate).toBeCloseTo(truth.wear, 5);
    const found = distances(result, histories);
    expect(Object.keys(found).sort()).toEqual(['chance', 'kept', 'renewed']);
    expect(Math.max(...Object.values(found))).toBeLessThan(1e-3);
  });

  test('the default learner approaches those representers as the sample grows', async () => {
    const worst = async (n: number) => {
      const units = sample(n);
      const result = await estimate(choice(options), panelOf(units), { folds: 2 });
      if (n > 5000) expectNear(result, truth);
      return Math.max(...Object.values(distances(result, units)));
    };
    const [small, large] = [await worst(500), await worst(16_000)];
    expect(large).toBeLessThan(Math.min(0.15, small / 2));
  });

  test('the model equals its custom spelling on wide data', async () => {
    const units = sample(600);
    const surprise = '(a1 - logistic(-cost + wear * x1 + 0.9 * (renewed() - kept())))';
    const spelled = custom({
      regressions: {
        chance: { of: 'a2', given: ['x2'], link: 'logit' },
        renewed: { of: '-log(chance())', among: 'a1 == 1' },
        kept: { of: '-log(chance())', given: ['x1'], among: 'a1 == 0' },
      },
      parameters: { cost: 0, wear: 0 },
      moments: [{ of: `-${surprise}` }, { of: `x1 * ${surprise}` }],
    });
    const wide = units.map((unit, id) => ({ ...unit, id }));
    const expected = await estimate(spelled, wide, { ...exact, cluster: 'id' });
    const found = await estimate(choice(options), panelOf(units), exact);
    for (const name of ['cost', 'wear']) {
      expect(found.get(name).estimate).toBeCloseTo(expected.get(name).estimate, 8);
      expect(found.get(name).se).toBeCloseTo(expected.get(name).se, 8);
    }
  });
});

test('a long panel with a persistent second state gives the payoffs, and myopia does not', async () => {
  const random = createRandom(2);
  // In this market nothing wears, so each choice is a coin that depends on the cost alone.
  const stationary = [chances(200), STATES.map(() => 1 / (1 + Math.exp(truth.cost)))];
  const rows = Array.from({ length: 300 }, (_, id) => {
    const mild = id % 2;
    let x = 0;
    return Array.from({ length: 30 }, (_row, t) => {
      const row = { id, t, x, mild, a: Number(random.uniform() < stationary[mild][x]) };
      let left = random.uniform();
      x = STATES.find((next) => (left -= transition(row.x, row.a, next)) <= 0) ?? 0;
      return row;
    });
  }).flat();
  const keys = { ...options, payoff: { cost: '-1', wear: 'x * (1 - mild)' }, persistent: ['mild'] };
  const result = await estimate(choice(keys), rows.toReversed(), { folds: 2 });
  expect(result.n).toBe(300 * 29);
  expectNear(result, truth);
  const myopic = (await estimate(choice({ ...keys, discount: 0 }), rows)).get('wear');
  expect(Math.abs(myopic.estimate - truth.wear)).toBeGreaterThan(3 * myopic.se);
});

describe('where renewals are rare', () => {
  test("a fleet like Rust's gives the payoffs that its owner solved for", async () => {
    const result = await estimate(choice(fleetOptions), drawFleet(renewalChances(), 50, 1));
    expect(result.warnings.map(({ code }) => code)).toEqual(['extrapolated-renewal']);
    for (const name of ['cost', 'wear'] as const) {
      const { estimate: found, se } = result.get(name);
      expect(Math.abs(found - rust[name])).toBeLessThan(2.5 * se);
      expect(se).toBeLessThan(0.35 * rust[name]);
    }
  });

  test('the population of a stationary problem gives its payoffs, with each make solved apart', async () => {
    // In the second market nothing wears. A history's weight is its chance from a uniform state.
    const markets = [chances(200), STATES.map(() => 1 / (1 + Math.exp(truth.cost)))];
    const rows = markets.flatMap((chance, mild) =>
      histories.flatMap(({ x1, a1, x2, a2 }, k) => {
        const weight = (a1 ? chance[x1] : 1 - chance[x1]) * transition(x1, a1, x2);
        // Hardly anyone is seen to renew in a second period, so that chance must come from the model.
        return (a2 ? [] : a1 ? [0] : [0, 1, 2, 3, 4, 5, 6, 7]).flatMap((copy) => {
          const unit = { id: `${mild} ${k} ${copy}`, mild, weight: a1 ? weight : weight / 8 };
          return [
            { ...unit, t: 1, x: x1, a: a1 },
            { ...unit, t: 2, x: x2, a: Number(k === 0) },
            { ...unit, t: 9, x: 0, a: 0 },
          ];
        });
      }),
    );
    const keys = {
      ...options,
      payoff: { cost: '-1', wear: 'x * (1 - mild)' },
      persistent: ['mild'],
    };
    const result = await estimate(choice(keys), rows, { weights: 'weight' });
    expect(result.get('cost').estimate).toBeCloseTo(truth.cost, 5);
    expect(result.get('wear').estimate).toBeCloseTo(truth.wear, 5);
  });
});

describe.skipIf(!process.env.RIESZ_DATA)("on Rust's buses", () => {
  const run = async (discount: number) => {
    const { frame } = await readTableFile(`${process.env.RIESZ_DATA}/rust_bus_group4.csv`);
    const columns = { unit: 'Bus_ID', time: 'period', action: 'decision', state: 'state' };
    const payoff = { cost: '-1', wear: '0.001 * state' };
    return estimate(choice({ ...columns, payoff, discount }), frame);
  };

  test('a discount of zero gives the logit', async () => {
    const result = await run(0);
    expect(result.get('cost').estimate).toBeCloseTo(7.64834, 5);
    expect(result.get('wear').estimate).toBeCloseTo(71.97798, 5);
  });

  test("at his discount, the estimates and errors are near his full solution's", async () => {
    const result = await run(0.9999);
    for (const [name, his, se] of [
      ['cost', 10.075, 1.58],
      ['wear', 2.293, 0.64],
    ] as const) {
      expect(Math.abs(result.get(name).estimate - his)).toBeLessThan(0.5 * se);
      expect(Math.abs(result.get(name).se / se - 1)).toBeLessThan(0.3);
    }
  });
});
