import {
  checkOptions,
  type Column,
  Frame,
  type Handler,
  type Learner,
  type LearnerSpec,
  type Provenance,
  rules,
} from '@riesz/core';
import { entryOf, type Graph, mentioned } from '@riesz/core/engine';
import { rowsOf, subgroupsOf, termsOf } from '@riesz/regression';
import type { Learners } from '../learners';
import type { FoldTask, Plan, Scores } from './fold';
import { checkPacked } from './packed';
import { foldRunner } from './runner';

/** A plan as data that survives structured cloning. */
export interface PackedPlan extends Omit<Plan, 'sample' | 'learners'> {
  readonly graph: Graph;
  readonly columns: ReadonlyMap<string, Column>;
  readonly provenance: Provenance;
  readonly units: Int32Array;
  readonly weights?: Float64Array;
  readonly treatments: ReadonlySet<string>;
  readonly learners: Learners<LearnerSpec>;
}

/** The plan with only the columns that it reads; `undefined` if a learner cannot be rebuilt elsewhere. */
export function packPlan({ sample, learners, ...rest }: Plan): PackedPlan | undefined {
  const specs = new Map<string, { regression: LearnerSpec; representer: LearnerSpec }>();
  for (const [name, { regression, representer }] of learners) {
    if (!regression.spec || !representer.spec) return undefined;
    specs.set(name, { regression: regression.spec, representer: representer.spec });
  }
  const { frame, graph, units, weights, treatments } = sample;
  const { provenance } = frame;
  const names = new Set([
    ...termsOf(graph).flatMap(({ of, among }) => [
      ...mentioned(of, 'column'),
      ...(among ? mentioned(among, 'column') : []),
    ]),
    ...graph.stages.flatMap(({ given, instruments = [] }) => [...given, ...instruments]),
    ...(provenance.key === undefined ? [] : [provenance.key]),
  ]);
  const columns = new Map([...names].map((name) => [name, frame.column(name)]));
  const stages = graph.stages.map((stage) => ({ ...stage, learner: undefined }));
  return {
    ...rest,
    graph: { ...graph, stages },
    columns,
    provenance,
    units,
    weights,
    treatments,
    learners: specs,
  };
}

/** The order of a fold's microseconds for each value that it fits on. Other learners take about 1. */
const microseconds = new Map([
  ['ols', 0.03],
  ['ridge', 0.03],
  ['lasso', 0.03],
  ['auto', 0.3],
]);

/** A low guess at a fold's seconds, so that a long job need not time one fold before it spreads. */
export const secondsOf = ({ sample, learners }: Plan): number =>
  sample.graph.stages.reduce((seconds, stage) => {
    const { regression, representer } = entryOf(learners, stage.name);
    const [first, second] = [regression, representer].map(
      ({ name }) => microseconds.get(name) ?? 1,
    );
    const values = rowsOf(sample, stage).length * stage.given.length;
    return seconds + (values * (first + second)) / 2e6;
  }, 0);

/** The name under which workers know `foldHandler`. */
export const FOLD_HANDLER = 'folds';

/** A worker's side of cross-fitting. `build` decides which learners the worker will load. */
export function foldHandler(
  build: (spec: LearnerSpec) => Learner | Promise<Learner>,
): Handler<PackedPlan, FoldTask, Scores> {
  return async (plan) => {
    checkPacked(plan);
    const {
      graph,
      columns,
      provenance,
      units,
      weights,
      treatments,
      learners: specs,
      ...rest
    } = plan;
    const built = new Map<string, Learner>();
    const learnerOf = async (spec: LearnerSpec): Promise<Learner> => {
      const learner = built.get(JSON.stringify(spec)) ?? (await build(spec));
      built.set(JSON.stringify(spec), learner);
      return learner;
    };
    const learners = new Map<string, { regression: Learner; representer: Learner }>();
    for (const [name, { regression, representer }] of specs) {
      learners.set(name, {
        regression: await learnerOf(regression),
        representer: await learnerOf(representer),
      });
    }
    for (const learner of built.values()) await learner.ready?.();
    const frame = new Frame(units.length, columns, provenance);
    const sample = {
      graph,
      frame,
      units,
      weights,
      treatments,
      subgroups: subgroupsOf(graph, frame),
    };
    const { run } = foldRunner({ ...rest, sample, learners });
    return (task) => {
      checkOptions('The task', task, {
        repeat: rules.required(rules.whole(0)),
        fold: rules.required(rules.whole(0, rest.folds - 1)),
      });
      return run(task);
    };
  };
}
