import { createRandom, type Learner, type Random } from '@riesz/core';
import { readTableFile } from '@riesz/io/node';
import { ols } from '@riesz/learners';
import { expect, test } from 'vitest';
import { runStudy } from '../src';

/** Stops a study that has passed its checks. */
const unready: Learner = {
  ...ols(),
  spec: undefined,
  ready: () => Promise.reject(new Error('accepted')),
};
const verdictOn = (study: object, data: object): Promise<string> =>
  runStudy({ ...study, learner: unready } as never, data as never).then(
    () => 'fitted',
    ({ message }: Error) => message,
  );
const refusal = (covariates: string, treatment = 'd') =>
  new RegExp(`a rule in ${covariates} determines "${treatment}".*regression discontinuity`);

interface Unit {
  x: number[];
  age: number;
  site: number;
}

function draw(n: number, assign: (unit: Unit, random: Random) => unknown, width = 6, seed = 1) {
  const random = createRandom(seed);
  return Array.from({ length: n }, (_, id) => {
    const x = Array.from({ length: width }, () => random.normal());
    const [age, site] = [18 + random.below(60), random.below(6)];
    const d = Number(assign({ x, age, site }, random));
    const [y, m, z] = [d + x[0] + random.normal(), d + random.normal(), random.below(2)];
    const others = { id, age, site: `s${site}`, d, y, m, z, time: 1 + random.below(4) };
    return { ...Object.fromEntries(x.map((value, j) => [`x${j}`, value])), ...others };
  });
}

const covariates = ['x*', 'age', 'site'];
const roles = { outcome: 'y', treatment: 'd', covariates };
const effect = { model: 'effect', ...roles };
const likelier = (index: number, random: Random) => random.uniform() < 1 / (1 + Math.exp(-index));

test.each<[string, (unit: Unit) => boolean, string]>([
  ['a threshold', ({ x }) => x[1] > 0.3, '"x1"'],
  ['a rare threshold', ({ x }) => x[1] > 1.8, '"x1"'],
  ['a range of ages', ({ age }) => age >= 25 && age < 45, '"age"'],
  ['some categories', ({ site }) => site % 2 === 0, '"site"'],
  ['two conditions', ({ x, age }) => x[2] > 0 && age < 50, '"(x2|age)" and "(x2|age)"'],
  ['three conditions', ({ x, age }) => age > 65 || (x[0] < 0 && x[3] > 0), '.*"x3".*'],
  ['a sum', ({ x }) => x[0] - 2 * x[2] + x[4] > 0.5, '"x0", "x2" and "x4"'],
  ['a cutoff for each site', ({ x, site }) => x[1] > site / 3 - 1, '"x1" and "site"'],
])('a treatment assigned by %s is refused, and its covariates named', async (_, rule, names) => {
  expect(await verdictOn(effect, draw(800, rule))).toMatch(refusal(names));
});

const cutoff = draw(300, ({ x }) => x[1] > 0);
const control = { of: 'y', given: ['x0', 'x1'], among: 'd == 0' };
const periods = [
  { covariates: ['x0'], treatment: 'z' },
  { covariates: ['x1'], treatment: 'd' },
];

test.each([
  { ...effect, target: 'treated' },
  { model: 'quantile', ...roles },
  { model: 'partiallyLinear', ...roles },
  { model: 'mediation', ...roles, mediators: ['m'] },
  { model: 'survival', time: 'time', event: 'z', treatment: 'd', covariates, times: [2] },
  { model: 'sequence', outcome: 'y', periods, policies: { always: ['1', '1'] } },
  {
    model: 'iv',
    outcome: 'y',
    regressors: ['d'],
    instruments: ['z'],
    covariates,
    estimand: 'f(d = 1) - f(d = 0)',
  },
  {
    model: 'custom',
    regressions: { control },
    means: { effect: { of: 'y - control()', among: 'd == 1' } },
  },
])('a cutoff is refused by $model', async (study) => {
  expect(await verdictOn(study, cutoff)).toMatch(refusal('"x1"', '.*d.*'));
});

test('a cohort that a covariate determines is refused', async () => {
  const panel = cutoff.flatMap((unit) => [1, 2].map((t) => ({ ...unit, t, start: 2 * unit.d })));
  const study = { model: 'did', unit: 'id', time: 't', cohort: 'start', outcome: 'y', covariates };
  expect(await verdictOn(study, panel)).toMatch(refusal('"x1"', '\\w+'));
});

test.each<[string, (unit: Unit) => number, string]>([
  ['slope', ({ x }) => x[0] ** 2, '"x0"'],
  ['curve', ({ x }) => Math.exp(x[0] + x[1]), '"x0" and "x1"'],
  ['partiallyLinear', ({ age }) => Math.floor(age / 10), '"age"'],
])('a dose that the covariates determine is refused by %s', async (model, dose, names) => {
  expect(await verdictOn({ model, ...roles }, draw(500, dose))).toMatch(refusal(names));
});

test.each<[string, number, number, (unit: Unit, random: Random) => unknown]>([
  ['few rows', 30, 2, ({ x }, random) => likelier(6 * x[0], random)],
  ['more covariates than rows', 60, 100, ({ x }, random) => likelier(2 * x[0], random)],
  ['many covariates', 200, 30, ({ x }, random) => likelier(2 * (x[0] + x[1] + x[2]), random)],
  ['a rare arm in a tail', 500, 6, ({ x }, random) => likelier(4 * x[0] - 9, random)],
  ['eligibility without certainty', 300, 6, ({ x }, random) => x[0] > 0 && likelier(2, random)],
])('chance is not taken for a rule, with %s', async (_, n, width, assign) => {
  for (let seed = 1; seed <= 8; seed++)
    expect(await verdictOn(effect, draw(n, assign, width, seed))).toBe('accepted');
});

test('a dose that only a rule can start, but whose size varies, is accepted', async () => {
  const rows = draw(500, ({ x }, random) => (x[0] > 1 ? 1 + random.uniform() : 0));
  expect(await verdictOn({ model: 'partiallyLinear', ...roles }, rows)).toBe('accepted');
});

test("a few treated states are not taken for a rule in the states' own measures", async () => {
  const study = { ...effect, covariates: ['x*'], target: 'treated' };
  const states = draw(20, ({ x }) => x[0] + x[1] > 1.5);
  const people = states.flatMap((state) => Array.from({ length: 40 }, () => state));
  expect(await verdictOn(study, people)).toBe('accepted');
  const largest = people.map((person) => ({ ...person, state: person.id, d: +(person.id > 17) }));
  expect(await verdictOn({ ...study, covariates: ['id', 'x0'], cluster: 'state' }, largest)).toBe(
    'accepted',
  );
});

test('a treatment that stays on once started is accepted', async () => {
  const rows = draw(600, ({ x }, random) => likelier(x[0], random)).map((unit) => ({
    ...unit,
    later: unit.d,
  }));
  const waves = [
    { covariates: ['x0'], treatment: 'd' },
    { covariates: ['x1'], treatment: 'later' },
  ];
  const policies = { always: ['1', '1'], never: ['0', '0'], usual: ['d', 'later'] };
  expect(await verdictOn({ model: 'sequence', outcome: 'y', periods: waves, policies }, rows)).toBe(
    'accepted',
  );
});

const folder = process.env.RIESZ_DATA;

test.skipIf(!folder)("Senate races are refused, and Rotterdam's treated are accepted", async () => {
  const read = async (name: string) => (await readTableFile(`${folder}/${name}.csv`)).frame;
  const senate = { outcome: 'vote', treatment: 'win', covariates: ['margin'], missing: 'drop' };
  expect(await verdictOn({ ...effect, ...senate }, await read('senate'))).toMatch(
    refusal('"margin"', 'win'),
  );
  const rotterdam = {
    outcome: 'death',
    treatment: 'hormon',
    covariates: ['year', 'age', 'size', 'nodes'],
  };
  expect(
    await verdictOn({ ...effect, ...rotterdam, target: 'treated' }, await read('rotterdam')),
  ).toBe('accepted');
});

test.skipIf(!folder)(
  'a dynamic policy is not refused in a period when nobody starts by it',
  async () => {
    const study = {
      model: 'sequence',
      unit: 'patient',
      time: 'fuptime',
      covariates: ['sex', 'age'],
      periods: { covariates: ['cd4.sqrt'], treatment: 'haartind', event: 'event' },
      policies: { start: ['cd4.sqrt < 18.7', 'haartind.lag1 or cd4.sqrt < 18.7'] },
    };
    const { frame } = await readTableFile(`${folder}/haartdat.csv`);
    expect(await verdictOn(study, frame)).toBe('accepted');
  },
);
