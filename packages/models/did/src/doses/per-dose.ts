import { constant, type Curve, type Formula, type Mean, param } from '@riesz/core';
import { type Cell, isTreated } from '../cells/cells';
import type { Population } from '../data/groups';
import type { Panel } from '../data/panel';
import { type Averages, evenly, groupBy } from '../graph/averages';
import type { Effects } from '../graph/effects';

export interface PerDose {
  readonly means: Readonly<Record<string, Mean>>;
  readonly derived: Readonly<Record<string, Formula>>;
  readonly curve: Curve;
}

/** How far each of a cell's treated members is from its starting dose. */
function listMoves(
  population: Population | Panel,
  { cohort, base, period }: Cell,
  dose: string,
): number[] {
  const { values } = population.source.column(dose);
  const members = population.seen(cohort, base, period).at(-1) ?? [];
  const change = (member: number): number =>
    'rows' in population
      ? values[population.rows[period][member]] - values[population.rows[base][member]]
      : values[member] - cohort.start;
  return Array.from(members, (member) => cohort.sign * change(member));
}

/** The averages of the effects, each over the same average of how far the dose has moved. */
export function averagePerDose(
  population: Population | Panel,
  cells: readonly Cell[],
  effects: Effects,
  { bySize, balanced, curve }: Averages,
  dose: string,
): PerDose {
  const treated = cells.filter(isTreated);
  const means: Record<string, Mean> = {};
  const moves = new Map(treated.map((cell) => [cell, listMoves(population, cell, dose)]));
  const move = (cell: Cell): Formula => {
    const values = moves.get(cell) ?? [];
    if (values.every((value) => value === values[0])) return constant(values[0]);
    means[`dose[${cell.name}]`] ??= effects.move(cell, dose);
    return param(`dose[${cell.name}]`);
  };
  const hasMoved = (own: readonly Cell[]): boolean =>
    own.some((cell) => moves.get(cell)?.some((value) => value !== 0));

  const cohorts = groupBy(treated, ({ cohort }) => cohort.id).map(([, own]) => own);
  const usual = cohorts.map((own) => ({ cohort: own[0].cohort, value: evenly(own.map(move)) }));
  // Before its switch, a cohort is measured against the dose that it is about to take.
  const firsts = new Map(cohorts.map(([first]) => [first.cohort, first]));
  const measured = (cell: Cell): Cell =>
    isTreated(cell) ? cell : (firsts.get(cell.cohort) ?? cell);
  const dosed = balanced.filter(({ cohort }) => firsts.has(cohort));
  const events = groupBy(dosed, ({ event }) => event)
    .filter(([, own]) => hasMoved(own.map(measured)))
    .map(([at, own]) => {
      const average = (read: (cell: Cell) => Formula): Formula =>
        bySize(own.map((cell) => ({ cohort: cell.cohort, value: read(cell) })));
      const value = average(({ name }) => param(name)).over(
        average((cell) => move(measured(cell))),
      );
      return { at, estimate: `per dose,event=${at}`, value };
    });
  return {
    means,
    derived: {
      'per dose': param('overall').over(bySize(usual)),
      ...Object.fromEntries(events.map(({ estimate, value }) => [estimate, value])),
    },
    curve: {
      ...curve,
      measure: `Effect per unit of ${dose}`,
      points: events.map(({ at, estimate }) => ({ at, estimate })),
    },
  };
}
