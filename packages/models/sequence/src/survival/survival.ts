import { checkOptions, col, type Model, sum, type Warning } from '@riesz/core';
import { type Arm, checkRoles, listContrasts, type Contrast } from '@riesz/core/model';
import { freshName, holding } from '../conditions';
import { warnOfLostStrata } from '../strata';
import { buildEstimand, type Comparison } from './estimates';
import { type Exits, readExits } from './exits';
import { cutTime, type Grid } from './grid';
import type { Cause } from './incidence';
import { type SurvivalOptions, survivalRules } from './options';
import { describeGrid } from './table';
import { chooseTimes } from './times';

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

function locateCauses({ frame, causes }: Exits, { last }: Grid, members: Members): Cause[] {
  return causes.map((happened, j) => {
    const intervals = [...members].map(([name, marks]) => {
      const own = holding(frame, happened, marks);
      return [name, new Set(last.filter((_, row) => own[row]))] as const;
    });
    return { prefix: j > 0 ? 'competing ' : '', happened, intervals: new Map(intervals) };
  });
}

/** For each interval, the mean time of an arm's events in it; its end if there are none. */
const averageEventTimes = (
  { times, failed }: Exits,
  { cuts, last }: Grid,
  arm?: Uint8Array,
): number[] =>
  cuts.slice(1).map((end, j) => {
    const own = times.filter((_, row) => arm?.[row] && failed[row] && last[row] === j + 1);
    return end - sum(own.map((time) => end - time)) / Math.max(1, own.length);
  });

function checkStrata(
  exits: Exits,
  { cuts, last }: Grid,
  members: Members,
  covariates: readonly string[],
): Warning[] {
  return [...members].flatMap(([name, marks]) => {
    const passages = cuts.slice(1).map((_, k) => ({
      when: k > 0 ? `after time ${Number(cuts[k].toPrecision(6))}` : 'at all',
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
    definition: { build: survival, options, rules: survivalRules },
    prepare(source, { missing }) {
      const exits = readExits(source, options, missing);
      const { frame, contrasts } = listContrasts(exits.frame, options);
      const { arms, comparisons } = nameArms(contrasts);
      const members = new Map(
        [...arms].map(([name, arm]) => [name, holding(frame, col(treatment).eq(arm))]),
      );
      const { times, warnings } = chooseTimes(exits, [...members.values()], options.times);
      const grid = cutTime(exits, times, options);
      const follow = {
        last: freshName(frame, 'last interval'),
        cuts: grid.cuts,
        treatment,
        covariates,
        arms,
        causes: locateCauses(exits, grid, members),
        losses: [...new Set(grid.last.filter((_, row) => !exits.failed[row]).sort())],
      };
      const moments = (arm: string): number[] => averageEventTimes(exits, grid, members.get(arm));
      return {
        ...buildEstimand(follow, comparisons, times, moments),
        frame: frame.with([[follow.last, { values: grid.last }]]),
        tables: [describeGrid(exits, grid, members)],
        warnings: [
          ...exits.warnings,
          ...warnings,
          ...checkStrata(exits, grid, members, covariates),
        ],
        dropped: exits.dropped,
      };
    },
  };
}
