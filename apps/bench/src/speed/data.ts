import { createRandom, deriveSeed } from '@riesz/core';
import { designNamed } from '@riesz/simulate';

export type Table = Record<string, Float64Array>;

/** A data set by its recipe, so that every process draws the same one. */
export type Recipe =
  | { kind: 'linear'; rows: number; noise?: number }
  | { kind: 'confounded'; rows: number; inputs: number; arms?: number }
  | { kind: 'firms'; rows: number }
  | { kind: 'switching'; units: number; periods: number }
  | { kind: 'sparse' | 'curved'; rows: number; inputs: number }
  | { kind: 'panel'; units: number; periods: number; cohorts?: number[] };

const numbered = (stem: string, count: number): string[] =>
  Array.from({ length: count }, (_, k) => `${stem}_${k + 1}`);

const zeros = (names: readonly string[], rows: number): Table =>
  Object.fromEntries(names.map((name) => [name, new Float64Array(rows)]));

/** Drawing in batches keeps the generator's own memory out of the peak. */
const BATCH = 10_000;

/** The paper's linear design, with `noise` more columns that do not matter. */
function linear(rows: number, noise = 0): Table {
  const table: Table = {};
  for (let start = 0; start < rows; start += BATCH) {
    const batch = designNamed('linear').generate(
      Math.min(BATCH, rows - start),
      deriveSeed(1, start),
    );
    for (const [name, values] of Object.entries(batch)) {
      (table[name] ??= new Float64Array(rows)).set(values as Float64Array, start);
    }
  }
  const random = createRandom(2);
  for (const name of numbered('noise', noise)) {
    table[name] = new Float64Array(rows).map(() => random.normal());
  }
  return table;
}

const means = {
  sparse: (x: number[]): number =>
    x.slice(0, 20).reduce((sum, value, k) => sum + value / (k + 1), 0),
  curved: (x: number[]): number =>
    Math.sin(2 * x[0]) + x[1] * x[2] + Math.abs(x[3]) + Number(x[4] > 0) + x[5] / 2,
};

/** Normal inputs, each correlated ½ with the one before, and `y` with unit noise. */
function regression(mean: (x: number[]) => number, rows: number, inputs: number): Table {
  const names = numbered('x', inputs);
  const table = zeros([...names, 'y'], rows);
  const random = createRandom(3);
  for (let row = 0; row < rows; row++) {
    let value = random.normal();
    const x = names.map(() => (value = 0.5 * value + Math.sqrt(0.75) * random.normal()));
    names.forEach((name, k) => (table[name][row] = x[k]));
    table.y[row] = mean(x) + random.normal();
  }
  return table;
}

/** The curved mean drives a treatment too, whose effect is 1 on average. More `arms` are dealt at random, and do nothing. */
function confounded(rows: number, inputs: number, arms?: number): Table {
  const table = regression(means.curved, rows, inputs);
  const [random, first] = [createRandom(5), numbered('x', 6).map((name) => table[name])];
  const d = table.y.map((_, row) => {
    if (arms) return random.below(arms);
    const mean = means.curved(first.map((values) => values[row]));
    return Number(random.uniform() < 0.1 + 0.8 / (1 + Math.exp(1.5 - mean)));
  });
  if (!arms) d.forEach((own, row) => (table.y[row] += own * (1 + table.x_1[row] / 2)));
  return { ...table, d };
}

const YEARS = 20;

/** Firms over some years, with a dose whose slope is 1. */
function firms(rows: number): Table {
  const table = zeros(['firm', 'year', 'x1', 'x2', 'x3', 'd', 'y'], rows);
  const random = createRandom(6);
  for (let row = 0, own = 0; row < rows; row++) {
    const [firm, year] = [Math.floor(row / YEARS), row % YEARS];
    if (year === 0) own = random.normal();
    const [x1, x2, x3] = [own + random.normal(), random.normal(), random.normal()];
    const d = own + x1 / 2 + year / YEARS + random.normal();
    const y = d + own + x1 + year / 10 + random.normal();
    for (const [name, value] of Object.entries({ firm, year, x1, x2, x3, d, y }))
      table[name][row] = value;
  }
  return table;
}

/** Treatment adds 1 to the outcome. By default a cohort starts in every period but the first. */
function panel(
  units: number,
  periods: number,
  cohorts = Array.from({ length: periods - 1 }, (_, k) => k + 2),
): Table {
  const table: Table = {};
  const random = createRandom(4);
  for (let id = 0, row = 0; id < units; id++) {
    const [x1, x2, x3] = [random.normal(), random.normal(), random.normal()];
    const adopts = random.uniform() < 1 / (1 + Math.exp(-1 - x1 / 2));
    const cohort = adopts ? cohorts[random.below(cohorts.length)] : 0;
    for (let time = 1; time <= periods; time++, row++) {
      const [w1, w2] = [random.normal(), random.normal()];
      const y = 0.2 * time * x1 + w1 + Number(adopts && time >= cohort) + random.normal();
      for (const [name, value] of Object.entries({ id, time, cohort, x1, x2, x3, w1, w2, y })) {
        (table[name] ??= new Float64Array(units * periods))[row] = value;
      }
    }
  }
  return table;
}

/** A treatment that about one unit in fifty starts or stops in each period, by a covariate that it lowers. */
function switching(units: number, periods: number): Table {
  const table = zeros(['id', 'time', 'x', 'z', 'd', 'y'], units * periods);
  const random = createRandom(7);
  for (let row = 0, x = 0, d = 0; row < units * periods; row++) {
    const [id, time] = [Math.floor(row / periods), (row % periods) + 1];
    if (time === 1) [x, d] = [random.normal(), random.below(2)];
    x = 0.6 * x - 0.2 * d + 0.7 * random.normal();
    d = Number(random.uniform() < 1 / (1 + Math.exp(4 - 8 * d - 0.4 * x)));
    const [z, y] = [random.normal(), time === periods ? x + random.normal() : NaN];
    for (const [name, value] of Object.entries({ id, time, x, z, d, y })) table[name][row] = value;
  }
  return table;
}

export function draw(recipe: Recipe): Table {
  if (recipe.kind === 'linear') return linear(recipe.rows, recipe.noise);
  if (recipe.kind === 'confounded') return confounded(recipe.rows, recipe.inputs, recipe.arms);
  if (recipe.kind === 'firms') return firms(recipe.rows);
  if (recipe.kind === 'switching') return switching(recipe.units, recipe.periods);
  if (recipe.kind === 'panel') return panel(recipe.units, recipe.periods, recipe.cohorts);
  return regression(means[recipe.kind], recipe.rows, recipe.inputs);
}

/** The keys of the study that goes with a data set. */
export function studyOf(recipe: Recipe): object {
  if (recipe.kind === 'linear') {
    return { ...designNamed('linear').study, covariates: numbered('noise', recipe.noise ?? 0) };
  }
  const columns = { outcome: 'y', treatment: 'd' };
  if (recipe.kind === 'confounded') {
    const arms = recipe.arms && { categorical: ['d'], control: 0 };
    return { model: 'effect', ...columns, covariates: numbered('x', recipe.inputs), ...arms };
  }
  if (recipe.kind === 'firms') {
    const categorical = ['firm', 'year'];
    const covariates = ['x1', 'x2', 'x3', ...categorical];
    return { model: 'partiallyLinear', ...columns, covariates, categorical, cluster: 'firm' };
  }
  if (recipe.kind === 'switching') {
    const [periods, policies] = [
      { covariates: ['x', 'z'], treatment: 'd' },
      { never: 0, always: 1 },
    ];
    return {
      model: 'sequence',
      unit: 'id',
      time: 'time',
      outcome: 'y',
      periods,
      policies,
      repeats: 1,
    };
  }
  return {
    model: 'did',
    unit: 'id',
    time: 'time',
    cohort: 'cohort',
    outcome: 'y',
    covariates: ['x1', 'x2', 'x3'],
    timeVarying: ['w1', 'w2'],
  };
}

/** Every digit is kept, so a peer reads the very numbers that we fit. */
export function toCsv(table: Table): string {
  const columns = Object.values(table);
  const lines = Array.from(columns[0], (_, row) => columns.map((values) => values[row]).join());
  return `${[Object.keys(table).join(), ...lines].join('\n')}\n`;
}
