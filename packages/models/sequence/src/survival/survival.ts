import { checkOptions, col, type Column, type Model, type Warning } from '@riesz/core';
import { type Arm, checkRoles, listContrasts, type Contrast } from '@riesz/core/model';
import { freshName, holding } from '../conditions';
import { warnOfLostStrata } from '../strata';
import { scoreEarliness } from './earliness';
import { buildEstimand, type Comparison } from './estimates';
import { type Exits, readExits } from './exits';
import type { FollowedArm } from './follow';
import { cutTime, type Grid, weighEvents } from './grid';
import { type SurvivalOptions, survivalRules } from './options';
import { describeGrid } from './table';
import { chooseTimes, knownUntil, measureSpan } from './times';
import { survivalWords } from './words';

type Members = ReadonlyMap<string, Uint8Array>;

/** Two arms are `treated` and `control`; of more, each goes by its label. */
function nameArms(contrasts: ReadonlyMap<string, Contrast>): {
  arms: Map<string, Arm>;
  comparisons: Comparison[];
} {
  const arms = new Map<string, Arm>();
  const comparisons = [...contrasts].map(([effect, pair]) => {
    const isPair = contrasts.size === 1;
    const [treated, control] = isPair
      ? ['treated', 'control']
      : [pair.treated, pair.control].map(String);
    if (!isPair) arms.set(control, pair.control);
    arms.set(treated, pair.treated).set(control, pair.control);
    return { treated, control, effect, ratio: isPair ? 'ratio' : `${treated} / ${control}` };
  });
  return { arms, comparisons };
}

function followArm(
  { frame, causes, times, failed }: Exits,
  { cuts, last }: Grid,
  value: Arm,
  marks: Uint8Array,
): FollowedArm {
  const lost = last.filter((k, row) => marks[row] && !failed[row] && cuts[k] < Infinity);
  return {
    value,
    losses: [...new Set(lost.sort())],
    events: causes.map((happened) => {
      const own = holding(frame, happened, marks);
      return times.filter((_, row) => own[row]).sort();
    }),
  };
}

function checkStrata(
  exits: Exits,
  { cuts, last }: Grid,
  members: Members,
  covariates: readonly string[],
  end: number,
): Warning[] {
  const starts = cuts.filter((cut) => cut < end);
  return [...members].flatMap(([name, marks]) => {
    const passages = starts.map((cut, k) => ({
      when: k > 0 ? `after time ${Number(cut.toPrecision(6))}` : 'at all',
      entering: marks.map((mark, row) =>
        k > 0 ? mark & +(last[row] >= k + exits.failed[row]) : 1,
      ),
      seen: marks.map((mark, row) => mark & +(last[row] > k)),
    }));
    return warnOfLostStrata(exits.frame, covariates, passages, `in arm "${name}"`);
  });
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
    prepare(source, { missing }) {
      const exits = readExits(source, options, missing);
      const { frame, contrasts } = listContrasts(exits.frame, options);
      const { arms, comparisons } = nameArms(contrasts);
      const marks = [...arms.values()].map((arm) => holding(frame, col(treatment).eq(arm)));
      const members = new Map([...arms.keys()].map((name, j) => [name, marks[j]]));
      const spans = marks.map((own) => measureSpan(exits, own));
      const { times, warnings } = chooseTimes(exits, spans, options.times);
      const grid = cutTime(exits, marks, knownUntil(spans, 'reach'), options);

      const added = new Map<string, () => Column>();
      const add = (wanted: string, values: () => Float64Array): string => {
        added.set(freshName(frame, wanted), () => ({ values: values() }));
        return freshName(frame, wanted);
      };
      const follow = {
        last: add('last interval', () => grid.last),
        allEnter: !grid.last.includes(0),
        exit: add('exit time', () => exits.times),
        counts: add('event weight', () => weighEvents(exits, grid, marks)),
        cuts: grid.cuts,
        treatment,
        covariates,
        arms: new Map(
          [...arms].map(([name, arm], j) => [name, followArm(exits, grid, arm, marks[j])]),
        ),
        causes: exits.causes.map((happened, j) => {
          const prefix = j > 0 ? 'competing ' : '';
          const score = (): Float64Array => scoreEarliness(exits, holding(frame, happened), marks);
          return { prefix, happened, earliness: add(`${prefix}earliness score`, score) };
        }),
        times,
        resolution: exits.resolution,
      };
      return {
        ...buildEstimand(follow, comparisons),
        frame: frame.with(added),
        contrast: contrasts.get('effect'),
        foldBy: follow.last,
        tables: [describeGrid(exits, grid, members, times)],
        warnings: [
          ...exits.warnings,
          ...warnings,
          ...checkStrata(exits, grid, members, covariates, times[times.length - 1]),
        ],
        dropped: exits.dropped,
      };
    },
  };
}

export const survivalKind = { ...survivalWords, rules: survivalRules, build: survival };
