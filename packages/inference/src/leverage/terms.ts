import { allRows } from '@riesz/core';
import { lookUp, remember, type Root, type Stage } from '@riesz/core/engine';
import { rowsOf } from '@riesz/regression';
import type { HeldOut, HeldOutRoot } from '../crossfit/held-out';
import { type Parameters, valuesAt } from '../moments/plug-in';
import type { Partition } from '../prepare/observations';
import type { Study } from '../prepare/prepare';
import { combine, plugInTerm } from '../score/terms';
import { correct, type Correction, type ErrorTerm } from './corrections';
import { createParts, readsOutcome, type ErrorParts } from './parts';
import { type ErrorPart, spreadOf } from './spread';

/** Corrects estimates of one repeat. `listTerms` gives, for one way of clustering, the terms of each estimate's error. */
export function createCorrector<Estimate>(
  study: Study,
  heldOut: HeldOut,
  listTerms: (parts: ErrorParts) => (estimate: Estimate) => ErrorTerm[],
): (estimate: Estimate, influence: Float64Array, leverage?: Float64Array) => Correction {
  const lister = remember((partition: Partition) =>
    listTerms(createParts(study, heldOut, partition)),
  );
  return (estimate, influence, leverage) =>
    correct(study, influence, (partition) => lister(partition)(estimate), leverage);
}

/**
 * The terms of an estimate with these derivatives in the roots. Roots that share a regression or a
 * subgroup are summed first, since much of their errors may cancel.
 */
export const listRootTerms =
  ({ sample }: Study, heldOut: HeldOut, parameters: Parameters) =>
  (parts: ErrorParts): ((slopes: readonly number[]) => ErrorTerm[]) => {
    const { roots, stages } = sample.graph;
    const byName = new Map(stages.map((stage) => [stage.name, stage]));
    const observed = remember((root: Root) => readsOutcome(sample, root));
    const values = (root: Root): Float64Array =>
      valuesAt(plugInTerm(sample, heldOut, root), parameters);
    const representers = (root: Root): HeldOutRoot['representers'] =>
      lookUp(heldOut.roots, root.name).representers;
    const representer = (root: Root, { name }: Stage): Float64Array =>
      lookUp(representers(root), name).values;
    // Averages of many means, as in an event study, meet each term alone again and again.
    const alone = remember((root: Root) =>
      remember((stage: Stage | undefined) =>
        spreadOf(() =>
          stage
            ? parts.stage(stage, representer(root, stage), root)
            : parts[observed(root) ? 'root' : 'mean'](root, values(root)),
        ),
      ),
    );

    return (slopes) => {
      const groups = new Map<unknown, { stage?: Stage; used: number[] }>();
      const join = (key: unknown, k: number, stage?: Stage): unknown =>
        groups.set(key, { stage, used: [...(groups.get(key)?.used ?? []), k] });
      for (const k of allRows(roots.length).filter((own) => slopes[own] !== 0)) {
        join(observed(roots[k]) ? roots[k] : rowsOf(sample, roots[k]), k);
        for (const name of representers(roots[k]).keys()) join(name, k, lookUp(byName, name));
      }
      return [...groups.values()].map(({ stage, used }) => {
        const first = roots[used[0]];
        if (used.length === 1) return { slope: slopes[used[0]], spread: alone(first)(stage) };
        const makePart = (): ErrorPart => {
          const total = combine(
            used.map((k) => slopes[k]),
            used.map((k) => (stage ? representer(roots[k], stage) : values(roots[k]))),
          );
          return stage ? parts.stage(stage, total) : parts.mean(first, total);
        };
        return { slope: 1, spread: spreadOf(makePart) };
      });
    };
  };
