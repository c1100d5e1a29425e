import type { Random } from '@riesz/core';
import type { Answer, Columns, Design } from '../data/design';
import { drawUnits, numbered, numbers } from '../data/draw';
import { shuffled } from './law/choices';
import type { Law } from './law/law';
import { drawCluster, quadrature, type Unit } from './law/units';
import type { Contribution, Observation, WorldModel } from './models/model';

/** One population of a family. It is a design, with the baseline `oracle`. */
export interface World extends Design {
  /** Each unit's true effect given its baseline covariates, by estimate name. `did` has none. */
  conditionalEffects?(data: Columns): Record<string, Float64Array>;
}

/** Each estimand as a ratio of sums, with its standard error over clusters of neighbouring units. */
function solve(units: readonly Contribution[], clusterSize: number): Record<string, Answer> {
  const total = units.reduce((sum, { weight = 1 }) => sum + weight, 0);
  const answer = (name: string): Answer => {
    const estimate = units.reduce((sum, { values }) => sum + values[name], 0) / total;
    const sums = new Float64Array(Math.ceil(units.length / clusterSize));
    units.forEach(({ values, weight = 1 }, unit) => {
      sums[Math.floor(unit / clusterSize)] += values[name] - weight * estimate;
    });
    return { estimate, se: Math.sqrt(sums.reduce((sum, value) => sum + value ** 2, 0)) / total };
  };
  return Object.fromEntries(Object.keys(units[0].values).map((name) => [name, answer(name)]));
}

/** The units of generated data. `columns` names the covariates in the law's order. */
function observe(law: Law, columns: readonly string[], data: Columns): Observation[] {
  const id = numbers(data, 'id');
  const firstRows = [...id.keys()].filter((row) => id[row] !== id[row - 1]);
  return firstRows.map((first) => {
    const cell = (name: string, row = 0): number => numbers(data, name)[first + row];
    return {
      terms: law.baseline.terms(columns.map((name) => data[name][first])),
      cell,
      states: (stem, row) => numbered(stem, law.states.length).map((name) => cell(name, row)),
    };
  });
}

function integrate(law: Law, model: WorldModel): Design['truth'] {
  const effects = quadrature(law).map((start) => model.effects(law, start));
  const answers = Object.entries(solve(effects, 1));
  return Object.fromEntries(answers.map(([name, { estimate }]) => [name, estimate]));
}

function conditionalEffects(
  law: Law,
  model: WorldModel,
  units: readonly Observation[],
): Record<string, Float64Array> {
  const effects = units.map(
    ({ terms }) => model.effects(law, { terms, states: [], treatments: [] }).values,
  );
  const column = (name: string): Float64Array => Float64Array.from(effects, (unit) => unit[name]);
  return Object.fromEntries(Object.keys(effects[0]).map((name) => [name, column(name)]));
}

const describe = ({ baseline, binary, clusterSize }: Law): string =>
  [
    `${baseline.covariates.length} covariates, of which ${baseline.active} matter`,
    ...(binary ? ['a 0/1 outcome'] : []),
    ...(clusterSize > 1 ? [`clusters of ${clusterSize}`] : []),
  ].join('; ');

/** A law's data and answers, as one model sees them. `random` orders the columns. */
export function createWorld(name: string, model: WorldModel, law: Law, random: Random): World {
  const { clusterSize } = law;
  const covariates = numbered('x', law.baseline.covariates.length);
  // A column's place says nothing about whether it matters.
  const columns = shuffled(random, covariates);
  const places = covariates.map((name) => columns.indexOf(name));
  let truth: Design['truth'] | undefined;
  return {
    name,
    description: describe(law),
    study: {
      ...model.study,
      covariates,
      ...model.keys?.((stem) => numbered(stem, law.states.length)),
      ...(clusterSize > 1 && { cluster: 'cluster' }),
    },
    generate(n, dataSeed) {
      let member: () => Unit;
      return drawUnits(n, dataSeed, (source, id) => {
        if ((id - 1) % clusterSize === 0) member = drawCluster(law, source);
        const unit = member();
        const shared = {
          id,
          ...(clusterSize > 1 && { cluster: Math.ceil(id / clusterSize) }),
          ...Object.fromEntries(covariates.map((name, j) => [name, unit.covariates[places[j]]])),
        };
        return model.rows(unit, law, source).map((row) => ({ ...shared, ...row }));
      });
    },
    get truth() {
      return (truth ??= integrate(law, model));
    },
    baselines: {
      oracle: (data) =>
        solve(
          observe(law, columns, data).map((unit) => model.score(law, unit)),
          clusterSize,
        ),
    },
    ...(!model.amongTreated && {
      conditionalEffects: (data) => conditionalEffects(law, model, observe(law, columns, data)),
    }),
  };
}
