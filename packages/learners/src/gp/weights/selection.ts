import { dot, type FitContext, type Points, type Problem } from '@riesz/core';
import { areEqual, standardised } from '@riesz/core/columns';
import { weightedMoments } from '../../problem/pilot';
import { sparse } from '../components';
import { derive, selectFeatures, widen } from '../derived';
import type { Kernel } from '../learn';
import { UNDETECTED } from '../price';
import { findTerms, type Search, searches } from '../search';
import { standardise } from '../training';
import type { Variable } from '../variables';
import { graft } from './graft';
import { imbalanceProblem } from './imbalance';
import { listCovariates, type Survey, surveyImbalance, toSurvey } from './survey';

/** What decides who is treated, with components in a kernel's units: as large beside its noise as beside their own. */
export interface Selection extends Pick<Survey, 'components' | 'evidence' | 'read'> {
  /** The regression's kernel, with the selection's scores among its variables. */
  readonly kernel: Kernel;
}

type Context = Pick<FitContext, 'cache' | 'share' | 'memo' | 'surveyed'>;

/** The variables that can select rows: not what a formula moves, nor a score in it, which would explain it perfectly. */
function flagFree({ variables, derived }: Kernel, { inputs, replaced }: Points): boolean[] {
  const isFree = ({ input, treatment, idle }: Variable): boolean =>
    input < inputs.length
      ? !treatment && !idle && !replaced[input]
      : !idle &&
        derived[input - inputs.length].features.flat().every(({ axis }) => isFree(variables[axis]));
  return variables.map(isFree);
}

/** The squared z-statistic of the imbalance in the regression itself, which few rows can show. */
function alongPrognosis(
  { variables, fit, copies }: Kernel,
  isFree: readonly boolean[],
  { points, l, q }: Problem,
): number {
  const free = selectFeatures(fit, (feature) => feature.every(({ axis }) => isFree[axis]));
  const prognosis = derive(variables, free, points);
  const { mean, deviation } = weightedMoments(prognosis, q);
  return dot(l, standardised(prognosis, mean, deviation || 1)) ** 2 / q.length / copies;
}

/** Searches an imbalance from the outcome's terms on. */
function searchFromOutcome(
  kernel: Kernel,
  isFree: readonly boolean[],
  imbalance: Problem,
  search: Search,
  share?: number,
): Survey {
  const variables = kernel.variables.map((own, axis) => ({
    ...own,
    treatment: false,
    idle: !isFree[axis],
    arms: [],
  }));
  const known = kernel.components.flatMap(({ kind, terms: [{ shapes }] }) => {
    const free = shapes.filter(({ axis }) => isFree[axis]);
    return kind === 'sparse' && free.length > 0
      ? sparse(free, (2 * UNDETECTED) / imbalance.q.length)
      : [];
  });
  const rows = { ...standardise(imbalance, share, variables), room: kernel.room };
  return toSurvey(findTerms(rows, { ...search, uneven: false }, known), imbalance);
}

function searchImbalance(
  kernel: Kernel,
  given: Problem,
  imbalance: Problem,
  search: Search,
  context: Context,
): Selection {
  const isFree = flagFree(kernel, given.points);
  const widened = { ...imbalance, points: widen(kernel, imbalance.points) };
  const survey = (): Survey =>
    (context.surveyed as Survey | undefined) ??
    surveyImbalance(imbalance, listCovariates(given), search, context);
  // A bias needs errors in both. Where more rows would add nothing to the regression, the selection needs no
  // hints from it. Several outcomes need only try their own terms on one that is plain.
  const found = kernel.search.brief
    ? graft(survey(), kernel, listCovariates(given), given.points.inputs.length)
    : searchFromOutcome(
        kernel,
        isFree,
        widened,
        context.memo && survey().isPlain ? searches.lines : search,
        context.share,
      );
  const wider = {
    ...kernel,
    variables: [...kernel.variables, ...found.variables.slice(kernel.variables.length)],
    derived: [...kernel.derived, ...found.derived],
  };
  return {
    kernel: found.derived.length > 0 ? wider : kernel,
    components: found.components.map((own) => ({ ...own, variance: own.variance * kernel.noise })),
    evidence: Math.max(found.evidence, alongPrognosis(kernel, isFree, widened)),
    read: found.read,
  };
}

/**
 * Searches the treatment as the outcome was searched. It reads no target. An effect and the means of
 * its two arms have one selection, which is found once.
 */
export function findSelection(
  kernel: Kernel,
  given: Problem,
  search: Search,
  context: Context,
): Selection {
  const { cache } = context;
  const problem = imbalanceProblem(given);
  const moved = given.points.replaced.map(Boolean);
  const key = { kernel, search, moved: moved.join(), rows: problem.points.rows, target: problem.l };
  const last = cache.get(findSelection) as (typeof key & { found: Selection }) | undefined;
  if (
    last?.kernel === kernel &&
    last.search === search &&
    last.moved === key.moved &&
    areEqual(last.rows, key.rows) &&
    areEqual(last.target, key.target)
  )
    return last.found;
  const found = searchImbalance(kernel, given, problem, search, context);
  cache.set(findSelection, { ...key, found });
  return found;
}
