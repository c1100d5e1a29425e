import { type Column, Frame, gather, type LazyColumn, RieszError } from '@riesz/core';
import { gatherRows, labelOf } from '@riesz/core/columns';
import { type Panel, unitAt } from './panel';

/** Some units of a panel, one a row. A column is added when its name is first asked for. */
export class Wide {
  readonly #columns = new Map<string, LazyColumn>();
  readonly #names = new Map<string, string>();
  /** For each period, these units' rows of the source, or −1. */
  readonly #rows: Int32Array[];

  constructor(
    private readonly panel: Panel,
    private readonly units: Int32Array,
    private readonly key: string,
    keep: readonly string[],
  ) {
    this.#rows = panel.rows.map((rows) => gatherRows(rows, units));
    for (const name of [key, ...keep]) this.#columns.set(name, this.#constant(name));
  }

  /** The name of a source column as read in one period, such as `lemp[2004]`. */
  at(name: string, period: number): string {
    return this.#add(`value ${period} ${name}`, `${name}[${this.#label(period)}]`, () => {
      const column = this.panel.source.column(name);
      const values = gather(column.values, this.#rows[period]);
      this.#rows[period].forEach((row, i) => row < 0 && (values[i] = NaN));
      return { ...column, values };
    });
  }

  /** The name of the flag for being seen in a period, unless every unit is. */
  seen(period: number): string | undefined {
    const rows = this.#rows[period];
    if (!rows.includes(-1)) return undefined;
    return this.#add(`seen ${period}`, `seen[${this.#label(period)}]`, () => ({
      values: Float64Array.from(rows, (row) => Number(row >= 0)),
    }));
  }

  /** The name of the first treated time, which is Infinity for never. */
  cohort(): string {
    return this.#add('cohort', 'cohort', () => ({
      values: gather(this.panel.cohorts, this.units),
    }));
  }

  frame(): Frame {
    const { source, firstRows } = this.panel;
    const origin = gatherRows(source.origin(), gatherRows(firstRows, this.units));
    return new Frame(this.units.length, this.#columns, { origin, key: this.key });
  }

  #label(period: number): string {
    return labelOf(this.panel, this.panel.times[period]);
  }

  #add(identity: string, wanted: string, column: LazyColumn): string {
    const known = this.#names.get(identity);
    if (known !== undefined) return known;
    let name = wanted;
    while (this.#columns.has(name)) name += '_';
    this.#names.set(identity, name);
    this.#columns.set(name, column);
    return name;
  }

  /** A column with one value a unit. It is missing for a unit if it is in any of its rows. */
  #constant(name: string): Column {
    const { source, firstRows } = this.panel;
    const column = source.column(name);
    const first = gatherRows(firstRows, this.units);
    const values = gather(column.values, first);
    for (const rows of this.#rows) {
      rows.forEach((row, i) => {
        if (row < 0 || column.values[row] === values[i] || Number.isNaN(values[i])) return;
        if (Number.isNaN(column.values[row])) values[i] = NaN;
        else throw this.#varies(name, first[i], row);
      });
    }
    return { ...column, values };
  }

  #varies(name: string, first: number, second: number): RieszError {
    const { source } = this.panel;
    const column = source.column(name);
    const shown = (row: number): string =>
      `${labelOf(column, column.values[row])} in ${source.describeRow(row)}`;
    return new RieszError(
      'varies-within-unit',
      `Column "${name}" varies within ${unitAt(source, this.key, first)}: ${shown(first)} and ${shown(second)}. ` +
        'Weights, clusters and groups belong to whole units, so give each unit one value, such as its first.',
    );
  }
}
