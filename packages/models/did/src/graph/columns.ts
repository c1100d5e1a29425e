import { col, type Formula, type LazyColumn } from '@riesz/core';
import { gatherRows } from '@riesz/core/columns';
import type { Group, Population } from '../data/groups';

/** Terms joined as a balanced tree, which stays shallow however many there are. */
export function joinAll(terms: readonly Formula[], operator: 'plus' | 'or'): Formula {
  if (terms.length === 1) return terms[0];
  const half = Math.ceil(terms.length / 2);
  return joinAll(terms.slice(0, half), operator)[operator](joinAll(terms.slice(half), operator));
}

export const weightedSum = (terms: readonly (readonly [number, Formula])[]): Formula =>
  joinAll(
    terms.map(([weight, term]) =>
      weight === 1 ? term : weight === -1 ? term.negate() : term.times(weight),
    ),
    'plus',
  );

/** A group's label in the column of groups. */
export const labelGroup = ({ name, eligible }: Group): string =>
  eligible ? name : `${name},ineligible`;

/** The columns that the model makes for some members. One is added when it is first asked for. */
export class Columns {
  readonly made = new Map<string, LazyColumn>();
  /** Those that only weight units by their doses. */
  readonly weights: string[] = [];
  readonly #names = new Map<string, string>();
  readonly #membership: Int32Array;

  /** `reserved` are the names of the user's columns that will stand beside these. */
  constructor(
    private readonly population: Population,
    members: Int32Array,
    private readonly reserved: readonly string[],
  ) {
    this.#membership = gatherRows(population.membership, members);
  }

  /** The name under which a column is kept: `wanted`, unless another has that. */
  add(identity: string, wanted: string, column: LazyColumn): string {
    const known = this.#names.get(identity);
    if (known !== undefined) return known;
    let name = wanted;
    while (this.made.has(name) || this.reserved.includes(name)) name += '_';
    this.#names.set(identity, name);
    this.made.set(name, column);
    return name;
  }

  addWeight(wanted: string, values: Float64Array): string {
    const name = this.add(`weight ${wanted}`, wanted, { values });
    this.weights.push(name);
    return name;
  }

  /** The name of a column with a number for each group. */
  byGroup(name: string, value: (group: Group) => number, levels?: readonly string[]): string {
    return this.add(`group ${name}`, name, () => {
      const values = this.population.groups.map(value);
      return { values: Float64Array.from(this.#membership, (id) => values[id]), levels };
    });
  }

  /** The name of the category that holds each member's group. */
  group(): string {
    const levels = this.population.groups.map(labelGroup).sort();
    return this.byGroup('group', (group) => levels.indexOf(labelGroup(group)), levels);
  }

  /** The condition for belonging to one of some groups. The same groups get the same formula. */
  within(wanted: readonly Group[]): Formula {
    const { groups } = this.population;
    const listing = (): Formula =>
      joinAll(
        groups
          .filter((own) => wanted.includes(own))
          .map((own) => col(this.group()).eq(labelGroup(own))),
        'or',
      );
    const isNever = wanted.length === 1 && wanted[0].time === Infinity;
    if (isNever || groups.some(({ start, sign, eligible }) => start !== 0 || sign < 0 || !eligible))
      return listing();

    const cohort = col(this.byGroup('cohort', ({ time }) => time));
    const first = Math.min(...wanted.map(({ id }) => id));
    if (wanted.length === 1) return cohort.eq(wanted[0].time);
    const excluded = groups.filter((own) => own.id > first && !wanted.includes(own));
    if (first === 0 || excluded.length > 1 || excluded[0]?.time === Infinity) return listing();
    const later = cohort.gt(groups[first - 1].time);
    return excluded.length > 0 ? later.and(cohort.ne(excluded[0].time)) : later;
  }
}
