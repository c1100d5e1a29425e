import { lookUp, type Root, stagesBelow } from '@riesz/core/engine';
import { type Searched, selectRepresenters, surveyRepresenters } from '@riesz/regression';
import { hasFixedEffects } from '../absorb/training';
import type { Settings } from '../options/settings';
import { pilot } from '../pilot/pilot';
import { type Batch, dispatch, guessSearchSeconds } from '../plan/dispatch';
import { isBalanced, type Plan, trainOn } from '../plan/plan';
import { groupByStages, isFixed } from './balance';
import { type BalanceTask, recallRegressions } from './tasks';

// The weights of a linear formula need no predictions, so their searching can be done ahead of the folds.

const searches = { survey: surveyRepresenters, select: selectRepresenters };

type SearchTask = Pick<BalanceTask, 'roots'>;

/** Runs one of the searches for some means. Every task on a thread shares one cache. */
export function searchRunner(
  step: keyof typeof searches,
  plan: Plan,
): (task: SearchTask) => Searched[] {
  const { sample, searched } = plan;
  const [training, regressions] = [
    trainOn(plan, sample, new Map(), step),
    recallRegressions(sample),
  ];
  const roots = new Map(sample.graph.roots.map((root) => [root.name, root]));
  return ({ roots: names }) =>
    names.map((name) =>
      searches[step](training, regressions, lookUp(roots, name), searched.get(name)),
    );
}

const guessSeconds = (plan: Plan, root: Root): number =>
  Math.max(...stagesBelow(plan.sample.graph, root).map((own) => guessSearchSeconds(plan, own)));

/** The tasks of a search for some means, at `most` so many in each, which fill `searched` as they end. */
function createBatch(
  step: keyof typeof searches,
  plan: Plan,
  roots: readonly Root[],
  searched: Map<string, Searched>,
  most?: number,
): Batch<SearchTask, Searched[]> {
  return {
    step,
    tasks: groupByStages(plan.sample.graph, roots, most).map((names) => ({ roots: names })),
    seconds: Math.min(...roots.map((root) => guessSeconds(plan, root))),
    run: searchRunner(step, plan),
    receive: ({ roots: names }, found) => found.forEach((own, k) => searched.set(names[k], own)),
  };
}

/** A shorter survey is not worth a task of its own. */
const LEAST_SECONDS = 0.2;

/** The pilot, with the surveys of the weights beside it where other threads or machines can take them. */
export async function pilotAndSurvey(plan: Plan, settings: Settings): Promise<Plan> {
  const { graph } = plan.sample;
  const roots = (hasFixedEffects(plan.sample) ? [] : graph.roots).filter(
    (root) =>
      isBalanced(plan, root) && isFixed(graph, root) && guessSeconds(plan, root) >= LEAST_SECONDS,
  );
  const searched = new Map<string, Searched>();
  // On the calling thread a survey is left until the weights need it, which they may never do.
  const surveys = { ...createBatch('survey', plan, roots, searched), run: () => [] };
  return { ...(await pilot(plan, settings, surveys)), searched };
}

/** A piloted plan, with the terms in which any of its rows can be balanced. */
export async function selectWeights(plan: Plan, settings: Settings): Promise<Plan> {
  const searched = new Map<string, Searched>();
  // An effect and its arms' means have one survey, and then select their terms apart.
  await dispatch(plan, settings, createBatch('select', plan, plan.sample.graph.roots, searched, 1));
  return { ...plan, searched };
}
