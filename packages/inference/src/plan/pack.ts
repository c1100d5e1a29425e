import type { Column, LearnerSpec, Provenance } from '@riesz/core';
import { type Graph, mentioned } from '@riesz/core/engine';
import { termsOf } from '@riesz/regression';
import type { Learners } from './learners';
import type { Plan } from './plan';

/** A plan as data that survives structured cloning. */
export interface PackedPlan extends Omit<Plan, 'sample' | 'learners' | 'requests'> {
  readonly graph: Graph;
  readonly columns: ReadonlyMap<string, Column>;
  readonly provenance: Provenance;
  readonly units: Int32Array;
  readonly weights?: Float64Array;
  readonly counts?: Float64Array;
  readonly treatments: ReadonlySet<string>;
  /** A memo stays on its thread, so a worker starts its own. */
  readonly hasMemo: boolean;
  readonly learners: Learners<LearnerSpec>;
  readonly requests: Readonly<Record<string, unknown>>;
}

/** The plan with only the columns that it reads; `undefined` if a learner cannot be rebuilt elsewhere. */
export function packPlan({ sample, learners, requests, ...rest }: Plan): PackedPlan | undefined {
  const specs = new Map<string, { regression: LearnerSpec; representer: LearnerSpec }>();
  for (const [name, { regression, representer }] of learners) {
    if (!regression.spec || !representer.spec) return undefined;
    specs.set(name, { regression: regression.spec, representer: representer.spec });
  }
  const { frame, graph, units, weights, counts, treatments } = sample;
  const { provenance } = frame;
  const names = new Set([
    ...termsOf(graph).flatMap(({ of, among }) => [
      ...mentioned(of, 'column'),
      ...(among ? mentioned(among, 'column') : []),
    ]),
    ...graph.stages.flatMap(({ given, instruments = [] }) => [...given, ...instruments]),
    ...[provenance.key, graph.foldBy].flatMap((name) => name ?? []),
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
    counts,
    treatments,
    hasMemo: sample.memo !== undefined,
    learners: specs,
    requests: Object.fromEntries([...requests].map(([{ name }, request]) => [name, request])),
  };
}

/** The name under which workers know `foldHandler`. */
export const FOLD_HANDLER = 'folds';
