import { RieszError } from '../errors';
import { counted, listed, suggestion } from '../text';
import { type Column, valueLabel } from './column';
import { allRows, gather, gatherRows } from './rows';

/** A column, or a function that makes it when it is first read. */
export type LazyColumn = Column | (() => Column);

/** Where a frame's rows came from, so that messages and exports point into the user's own table. */
export interface Provenance {
  /** Each row's position in the original table. */
  origin?: Int32Array;
  /** The column that identifies a row, when it stands for a unit and not for a line of the table. */
  key?: string;
}

/** An immutable table of typed columns. Frames derived from it share the columns they keep. */
export class Frame {
  readonly #columns: Map<string, LazyColumn>;

  constructor(
    readonly length: number,
    columns: Iterable<readonly [string, LazyColumn]>,
    readonly provenance: Provenance = {},
  ) {
    this.#columns = new Map(columns);
  }

  get names(): string[] {
    return [...this.#columns.keys()];
  }

  has(name: string): boolean {
    return this.#columns.has(name);
  }

  column(name: string): Column {
    const entry = this.#columns.get(name);
    if (!entry) {
      const hint = suggestion(name, this.names) || ` The columns are ${listed(this.names, 20)}.`;
      throw new RieszError('unknown-column', `The data has no column "${name}".${hint}`);
    }
    const column = typeof entry === 'function' ? entry() : entry;
    if (column.values.length !== this.length) {
      throw new RieszError(
        'invalid-data',
        `Column "${name}" has ${counted(column.values.length, 'value')}, but the data has ${counted(this.length, 'row')}. Give every column the same length.`,
      );
    }
    this.#columns.set(name, column);
    return column;
  }

  /** The frame with columns added or replaced. */
  with(columns: Iterable<readonly [string, LazyColumn]>): Frame {
    const kept = this.names.map((name) => [name, (): Column => this.column(name)] as const);
    return new Frame(this.length, [...kept, ...columns], this.provenance);
  }

  /** The given rows, in the given order. Categories keep their encoding. */
  take(rows: Int32Array): Frame {
    const taken = (name: string): Column => {
      const column = this.column(name);
      return { ...column, values: gather(column.values, rows) };
    };
    return new Frame(
      rows.length,
      this.names.map((name) => [name, () => taken(name)]),
      { ...this.provenance, origin: gatherRows(this.origin(), rows) },
    );
  }

  /** Each row's position in the original table. */
  origin(): Int32Array {
    return this.provenance.origin ?? allRows(this.length);
  }

  /** `row 12`, counted from 1 in the original table, or `id 8001` for a unit of a panel. */
  describeRow(row: number): string {
    const { origin, key } = this.provenance;
    if (key === undefined) return `row ${(origin?.[row] ?? row) + 1}`;
    const column = this.column(key);
    return `${key} ${valueLabel(column, column.values[row])}`;
  }
}
