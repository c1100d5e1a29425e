import {
  checkOptions,
  col,
  type Column,
  type Frame,
  type MissingPolicy,
  type Model,
  type Prepared,
  type Warning,
} from '@riesz/core';
import { checkRoles, listContrasts, pairArms } from '@riesz/core/model';
import { anyOf, freshName, holding } from '../conditions';
import { warnOfLostStrata } from '../strata';
import { followArm, nameArms } from './arms';
import { scoreEarliness } from './earliness';
import { buildEstimand } from './estimates';
import { type Exits, readExits } from './exits';
import type { Follow } from './follow';
import { cutTime, type Grid } from './grid';
import { type SurvivalOptions, survivalRules } from './options';
import { weighEvents, weighHazards } from './weights';
import { describeGrid } from './table';
import { chooseTimes, knownUntil, measureSpan } from './times';
import { survivalWords } from './words';

function checkStrata(
  { frame, failed }: Exits,
  { cuts, last }: Grid,
  members: ReadonlyMap<string, Uint8Array>,
  {
    covariates,
    population,
    end,
  }: { covariates: readonly string[]; population: Uint8Array; end: number },
): Warning[] {
  const starts = cuts.filter((cut) => cut < end);
  return [...members].flatMap(([name, marks]) => {
    const passages = starts.map((cut, k) => ({
      when: k > 0 ? `after time ${Number(cut.toPrecision(6))}` : 'at all',
      entering:
        k > 0 ? marks.map((mark, row) => mark & +(last[row] >= k + failed[row])) : population,
      seen: marks.map((mark, row) => mark & +(last[row] > k)),
    }));
    return warnOfLostStrata(frame, covariates, passages, `in arm "${name}"`);
  });
}

function prepareSurvival(
  source: Frame,
  options: SurvivalOptions,
  missing: MissingPolicy,
): Prepared {
  const { treatment, covariates = [] } = options;
  const exits = readExits(source, options, missing);
  const { isDelayed, resolution } = exits;
  const { frame, contrasts } = listContrasts(exits.frame, options);
  const { arms, risks, comparisons, population } = nameArms(exits, contrasts, options);
  const members = new Map(
    [...arms].map(([name, arm]) => [name, holding(frame, col(treatment).eq(arm))]),
  );
  const marks = [...members.values()];
  const spans = marks.map((own) => measureSpan(exits, own));
  const { times, warnings } = chooseTimes(exits, spans, options);
  const grid = cutTime(exits, marks, knownUntil(spans, 'reach'), options);
  const followed = marks.map((own) => followArm(exits, grid, own));
  // A hazard spans the intervals that leave an arm's risk set as it was, unless the arms share regressions.
  const steps = followed.map(({ changes }) =>
    covariates.length > 0 ? [...grid.cuts.keys()] : changes,
  );

  const added = new Map<string, () => Column>();
  const add = (wanted: string, values: () => Float64Array): string => {
    added.set(freshName(frame, wanted), () => ({ values: values() }));
    return freshName(frame, wanted);
  };
  const follow: Follow = {
    first: add('first interval', () => grid.first),
    last: add('last interval', () => grid.last),
    allEnter: !grid.last.includes(0),
    exit: add('exit time', () => exits.times),
    counts: add('event weight', () =>
      covariates.length > 0 && !isDelayed
        ? weighEvents(exits, grid, marks)
        : weighHazards(exits, grid, marks, steps),
    ),
    cuts: grid.cuts,
    end: grid.end,
    isDelayed,
    origin: Math.max(
      0,
      exits.entries.reduce((a, b) => Math.min(a, b)),
    ),
    latestFirst: grid.first.reduce((a, b) => Math.max(a, b)),
    treatment,
    covariates,
    arms: new Map(risks.map(({ name, arm, ...risk }) => [name, { ...risk, ...followed[arm] }])),
    causes: exits.causes.map((happened, j) => {
      const prefix = j > 0 ? 'competing ' : '';
      const score = (): Float64Array => scoreEarliness(exits, holding(frame, happened), marks);
      const events = Float64Array.from(followed.flatMap((arm) => [...arm.events[j]])).sort();
      return { prefix, happened, events, earliness: add(`${prefix}earliness score`, score) };
    }),
    times,
    resolution,
  };
  const averaged = risks.flatMap(({ among }) => among ?? []);
  const strata = {
    covariates,
    population: holding(frame, anyOf(averaged)),
    end: times[times.length - 1],
  };
  return {
    ...buildEstimand(follow, comparisons),
    frame: frame.with(added),
    contrast: contrasts.get('effect'),
    pairs: pairArms(treatment, contrasts),
    population,
    canTarget: options.target !== 'treated',
    exogenous: [follow.first],
    foldBy: follow.last,
    tables: [describeGrid(exits, grid, members, times)],
    warnings: [...exits.warnings, ...warnings, ...checkStrata(exits, grid, members, strata)],
    dropped: exits.dropped,
  };
}

/** Each arm's cumulative incidence of an event, and mean time free of it, for a treatment given at time 0. */
export function survival(options: SurvivalOptions): Model {
  checkOptions('The survival model', options, survivalRules);
  const { time, event, competing, treatment, covariates = [] } = options;
  const outcome = [time, event, competing].filter((name) => typeof name === 'string');
  checkRoles({ outcome, treatment, covariate: covariates });
  return {
    name: 'survival',
    definition: { ...survivalKind, options },
    prepare: (source, { missing }) => prepareSurvival(source, options, missing),
  };
}

export const survivalKind = { ...survivalWords, rules: survivalRules, build: survival };
