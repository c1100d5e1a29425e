import { col, type Curve, type Formula, type Mean, mean, param } from '@riesz/core';
import { labelOf } from '@riesz/core/columns';
import type { Panel } from '../panel/panel';
import { clockOf } from '../panel/times';
import type { Wide } from '../panel/wide';
import { baseOf, type Cell, isPlacebo } from './cells';
import { seenIn } from './effect';

export interface Averages {
  /** The cohorts' shares of the units. They are estimated, so their errors reach the averages. */
  readonly shares: Readonly<Record<string, Mean>>;
  readonly derived: Readonly<Record<string, Formula>>;
  readonly curve: Curve;
}

/** A sum as a balanced tree, which stays shallow however many terms it has. */
function total(terms: readonly Formula[]): Formula {
  if (terms.length === 1) return terms[0];
  const half = Math.ceil(terms.length / 2);
  return total(terms.slice(0, half)).plus(total(terms.slice(half)));
}

function groupBy(cells: readonly Cell[], keyOf: (cell: Cell) => number): [number, Cell[]][] {
  const groups = new Map<number, Cell[]>();
  for (const cell of cells) groups.set(keyOf(cell), [...(groups.get(keyOf(cell)) ?? []), cell]);
  return [...groups].sort(([a], [b]) => a - b);
}

/** The averages of the cells by event time, by cohort and overall. */
export function averagesOf(cells: readonly Cell[], panel: Panel, wide: Wide): Averages {
  const shares: Record<string, Mean> = {};
  const shareOf = (cohort: number): Formula => {
    const name = `share[cohort=${labelOf(panel, cohort)}]`;
    shares[name] ??= mean(seenIn(wide, [baseOf(panel, cohort)], col(wide.cohort()).eq(cohort)));
    return param(name);
  };
  const bySize = (parts: readonly { name: string; cohort: number }[]): Formula =>
    parts.length === 1
      ? param(parts[0].name)
      : total(parts.map(({ name, cohort }) => shareOf(cohort).times(param(name)))).over(
          total(parts.map(({ cohort }) => shareOf(cohort))),
        );

  const clock = clockOf(panel.calendar, [...panel.times, ...cells.map(({ cohort }) => cohort)]);
  const events = groupBy(cells, (cell) => clock.elapsed(cell.cohort, panel.times[cell.period])).map(
    ([at, own]) => ({ name: `event=${at}`, at, value: bySize(own) }),
  );
  const effects = cells.filter((cell) => !isPlacebo(cell));
  const cohorts = groupBy(effects, ({ cohort }) => cohort).map(([cohort, own]) => ({
    name: `cohort=${labelOf(panel, cohort)}`,
    cohort,
    value: total(own.map(({ name }) => param(name))).over(own.length),
  }));
  const all = [...events, ...cohorts, { name: 'overall', value: bySize(cohorts) }];
  return {
    shares,
    derived: Object.fromEntries(all.map(({ name, value }) => [name, value])),
    curve: {
      kind: 'event-study',
      label: `Time since treatment${clock.unit ? `, in ${clock.unit}` : ''}`,
      points: events.map(({ name, at }) => ({ at, estimate: name })),
    },
  };
}
