import type { Section } from '../cells';
import type { Alarms } from '../figures';
import type { Panel } from './plot';

export type Rows = string[][];

/** All that one cell puts on the page. A part that it lacks is left out. */
export interface Entry {
  section: Section;
  title: string;
  design: string;
  method: string;
  /** Its rows, by table. `main` is the first table of its section. */
  rows: Partial<Record<'main' | 'second' | 'peers' | 'weak', Rows>>;
  /** Sentences for the list under its section's tables. */
  notes?: string[];
  /** Its runs, and those with each warning. */
  warnings?: { place: string; runs: number; counts: { code: string; runs: number }[] };
  alarms?: Alarms;
  /** Its row in the plot. */
  plot?: Panel['rows'][number];
}

export const rowsOf = (entries: readonly Entry[], table: keyof Entry['rows'] = 'main'): Rows =>
  entries.flatMap(({ rows }) => rows[table] ?? []);

export const designsOf = (entries: readonly Entry[]): string[] => [
  ...new Set(entries.map(({ design }) => design)),
];
