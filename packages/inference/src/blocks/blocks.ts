import { allRows, deriveSeed, positionsWhere } from '@riesz/core';
import { gatherRows, rowsToLearn } from '@riesz/core/columns';
import { remember, type Root } from '@riesz/core/engine';
import type { Recording, Sample } from '@riesz/regression';
import { withWeights } from '../balance/balance';
import { pilotAndSurvey, selectWeights } from '../balance/search';
import type { RootWeights } from '../balance/tasks';
import { dealFolds, stratify } from '../crossfit/folds';
import type { HeldOut } from '../crossfit/held-out';
import { createPool, type Split } from '../crossfit/pool';
import type { Settings } from '../options/settings';
import { type Batch, dispatch, guessSeconds } from '../plan/dispatch';
import { type Fold } from '../plan/extension';
import { packPlan } from '../plan/pack';
import type { Plan } from '../plan/plan';
import { countBlocks, isDivisible } from './count';
import { fitBlock, type FittedBlock } from './fit';
import { takePart } from './part';

// A large study's units are dealt at random into blocks. The first few choose the terms of every regression
// and of its weights. Each block is then cross-fitted and balanced in those terms, from its own rows alone.

export interface Blocks {
  readonly count: number;
  readonly byUnit: Uint16Array;
}

/** Nothing, where a study must stay whole. */
export function cutIntoBlocks(plan: Plan): Blocks | undefined {
  if (!isDivisible(plan)) return undefined;
  const strata = stratify(plan.sample);
  const count = countBlocks(plan.sample.frame.length, strata);
  if (count === 1) return undefined;
  return { count, byUnit: dealFolds(strata, count, deriveSeed(plan.seed, 'blocks'), 0) };
}

/** Each block's part of some rising rows. */
function dealRows({ units }: Sample, { count, byUnit }: Blocks, rows: Int32Array): Int32Array[] {
  const [sizes, taken] = [new Int32Array(count), new Int32Array(count)];
  for (let i = 0; i < rows.length; i++) sizes[byUnit[units[rows[i]]]]++;
  const dealt = Array.from(sizes, (size) => new Int32Array(size));
  for (let i = 0; i < rows.length; i++) {
    const block = byUnit[units[rows[i]]];
    dealt[block][taken[block]++] = rows[i];
  }
  return dealt;
}

/** The plan, with all that its learners search for. */
async function search(plan: Plan, blocks: Blocks, settings: Settings): Promise<Plan> {
  const { frame, units } = plan.sample;
  const read = Math.ceil((blocks.count * rowsToLearn(frame.length)) / frame.length);
  const rows = positionsWhere(frame.length, (row) => blocks.byUnit[units[row]] < read);
  const piloted = await pilotAndSurvey(takePart(plan, rows), settings);
  const { hyperparameters, searched } = await selectWeights(piloted, settings);
  return { ...plan, hyperparameters, searched };
}

/** A block's held-out values in each repeat, with its means evaluated and its `rows` as the study numbers them. */
function evaluateBlock(
  plan: Plan,
  fold: Omit<Fold, 'repeat'>,
  rows: Int32Array,
  { splits, weights }: FittedBlock,
): HeldOut[] {
  const { whole } = fold;
  const renumber = <Own extends Recording>(own: Own): Own => ({
    ...own,
    rows: gatherRows(rows, own.rows),
  });
  const weightsOf = (root: Root): RootWeights =>
    new Map(
      [...weights[whole.graph.roots.indexOf(root)]].map(([name, own]) => [name, renumber(own)]),
    );
  return splits.map(({ stages, roots }, repeat) => {
    const renumbered = [...stages].map(
      ([name, own]) => [name, { ...own, recordings: own.recordings.map(renumber) }] as const,
    );
    return withWeights(
      plan,
      { ...fold, repeat },
      { stages: new Map(renumbered), roots },
      weightsOf,
    );
  });
}

/** Every row's held-out values and weights, for each repeat. */
export async function fitInBlocks(
  unlearned: Plan,
  blocks: Blocks,
  settings: Settings,
): Promise<Split[]> {
  const plan = await search(unlearned, blocks, settings);
  const [{ sample }, { count, byUnit }, { repeats, onProgress }] = [plan, blocks, settings];
  const deal = remember((own: Int32Array) => dealRows(sample, blocks, own));
  const everyone = [...sample.subgroups.values()].find(
    ({ length }) => length === sample.frame.length,
  );
  const rows = deal(everyone ?? allRows(sample.frame.length));
  const cache = new Map();
  const foldOf = (block: number): Omit<Fold, 'repeat'> => {
    const select = (all: Sample): Sample => ({
      ...all,
      subgroups: new Map([...all.subgroups].map(([term, own]) => [term, deal(own)[block]])),
    });
    return { sample: select(sample), whole: sample, select, cache };
  };
  const partOf = (block: number): Plan =>
    takePart({ ...plan, seed: deriveSeed(plan.seed, 'block', block) }, rows[block]);
  const pools = Array.from(allRows(repeats), () => createPool(sample, byUnit, count));
  const foldByUnit: Uint16Array[][] = [];
  let done = 0;
  const batch: Batch<number, FittedBlock> = {
    step: 'block',
    tasks: [...rows.keys()],
    seconds: guessSeconds(plan) / count,
    run: (block) => fitBlock(partOf(block), repeats),
    pack: (block) => ({ plan: packPlan(partOf(block)), repeats }),
    receive(block, fitted) {
      evaluateBlock(plan, foldOf(block), rows[block], fitted).forEach((own, repeat) =>
        pools[repeat].add(block, own),
      );
      foldByUnit[block] = fitted.splits.map((split) => split.foldByUnit);
      onProgress?.({ done: ++done, total: count });
    },
  };
  onProgress?.({ done, total: count });
  await dispatch(takePart(plan, new Int32Array(0)), settings, batch);
  return pools.map((pool, repeat) => {
    const taken = new Int32Array(count);
    return {
      ...pool.finish(),
      foldByUnit: byUnit.map((block) => foldByUnit[block][repeat][taken[block]++]),
    };
  });
}
