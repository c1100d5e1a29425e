import type { Run } from './run';

/** Keeps finished runs under the text of their cell's settings, so that a simulation can resume. */
export interface Store {
  read(cell: string): Iterable<Run> | Promise<Iterable<Run>>;
  /** Called as each run ends. */
  write(cell: string, run: Run): void;
}
