export type Section = 'peers' | 'follow-up' | 'growth' | 'width' | 'large' | 'threads' | 'start';

/** One row of a table on the page. */
export interface Line {
  section: Section;
  cells: string[];
  /** How many times as fast as the peer, or as one thread, under a name short enough for the plot. */
  speedUp?: { label: string; ratio: number };
  /** For the terminal. Absent where something that the comparison needs is not installed. */
  target?: { goal: string; met: boolean };
}

export interface Measurement {
  lines: Line[];
  /** The versions of the peers that took part. */
  versions?: string[];
}

export interface Benchmark {
  /** What `--only` calls it. */
  name: string;
  measure(): Measurement;
}

export const digits = (value: number, count = 3): string =>
  Number(value.toPrecision(count)).toLocaleString('en-US', { maximumFractionDigits: 6 });

export const duration = (seconds: number): string =>
  seconds < 1 ? `${digits(1000 * seconds)} ms` : `${digits(seconds)} s`;

export const size = (bytes: number): string =>
  bytes < 1e9 ? `${digits(bytes / 1e6)} MB` : `${digits(bytes / 1e9)} GB`;

export const times = (ratio: number): string => `${digits(ratio)}×`;
