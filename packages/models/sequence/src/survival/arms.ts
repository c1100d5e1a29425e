import { col, type Formula } from '@riesz/core';
import type { Arm, Contrast } from '@riesz/core/model';
import { anyOf, holding } from '../conditions';
import type { Exits } from './exits';
import type { FollowedArm } from './follow';
import type { Grid } from './grid';
import type { SurvivalOptions } from './options';

/** Two risks by their names in the estimates, and the names of their difference and ratio. */
export interface Comparison {
  readonly treated: string;
  readonly control: string;
  readonly effect: string;
  readonly ratio: string;
}

/** The risk under an arm, which is given by its place among them. */
interface Risk {
  readonly name: string;
  readonly arm: number;
  readonly value: Arm;
  readonly among?: Formula;
}

/** Two arms are `treated` and `control`; of more, each goes by its label. */
export function nameArms(
  { frame, isDelayed }: Exits,
  contrasts: ReadonlyMap<string, Contrast>,
  { treatment, target }: SurvivalOptions,
): { arms: Map<string, Arm>; risks: Risk[]; comparisons: Comparison[]; population?: string } {
  const pairs = [...contrasts.values()];
  const isPair = pairs.length === 1;
  const [{ treated: first, control: base }] = pairs;
  const values = isPair ? [first, base] : [base, ...pairs.map(({ treated }) => treated)];
  const labels = isPair ? ['treated', 'control'] : values.map(String);
  const isIn = (value: Arm): Formula => col(treatment).eq(value);
  // Without its own hazards, an arm cannot say whom its late entrants stand for.
  const compared = anyOf(values.map(isIn));
  const isPart = isDelayed && target !== 'treated' && holding(frame, compared).includes(0);

  const risks = new Map<string, Risk>();
  const comparisons = [...contrasts].map(([effect, pair]) => {
    const among = target === 'treated' ? isIn(pair.treated) : isPart ? compared : undefined;
    const suffix = target === 'treated' && !isPair ? `,among=${pair.treated}` : '';
    const [treated, control] = [pair.treated, pair.control].map((value, j): Risk => {
      const arm = values.indexOf(value);
      return { name: labels[arm] + (j > 0 ? suffix : ''), arm, value, among };
    });
    for (const risk of isPair ? [treated, control] : [control, treated]) risks.set(risk.name, risk);
    const ratio = isPair ? 'ratio' : `${pair.treated} / ${pair.control}`;
    return { treated: treated.name, control: control.name, effect, ratio };
  });
  return {
    arms: new Map(labels.map((label, j) => [label, values[j]])),
    risks: [...risks.values()],
    comparisons,
    population: isPart ? 'the units of the arms that are compared' : undefined,
  };
}

export function followArm(
  { frame, causes, times, failed }: Exits,
  { cuts, first, last }: Grid,
  marks: Uint8Array,
): Pick<FollowedArm, 'start' | 'changes' | 'events'> {
  const isSeen = (row: number): boolean => marks[row] === 1 && first[row] <= last[row];
  const entered = first.filter((_, row) => isSeen(row)).sort();
  const lost = last.filter((k, row) => isSeen(row) && !failed[row] && cuts[k] < Infinity);
  const start = entered[0] ?? 1;
  const changes = new Set([...lost, ...entered.map((k) => k - 1)]);
  return {
    start,
    changes: [...changes].filter((k) => k >= start).sort((a, b) => a - b),
    events: causes.map((happened) => {
      const own = holding(frame, happened, marks);
      return times.filter((_, row) => own[row]).sort();
    }),
  };
}
