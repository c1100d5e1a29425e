import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { arch, availableParallelism, cpus, totalmem, type } from 'node:os';
import { counted } from '@riesz/core/messages';
import { version } from '../../../../packages/study/package.json';
import type { Measurement } from './benchmark';

/** A measurement, with when and where it was made. */
export interface Entry extends Measurement {
  date: string;
  machine: string;
}

/** Each benchmark's last figures, by its name. */
export type Records = Record<string, Entry | undefined>;

export function stamped({ lines, versions = [] }: Measurement): Entry {
  const cores = counted(availableParallelism(), 'core');
  const memory = `${Math.round(totalmem() / 1e9)} GB`;
  return {
    lines,
    versions: [`Riesz ${version}`, `Node ${process.versions.node}`, ...versions],
    date: new Date().toISOString().slice(0, 10),
    machine: `${cpus()[0]?.model.trim() ?? 'unknown processor'}, ${cores}, ${memory}, ${type()} ${arch()}`,
  };
}

export const readRecords = (path: string): Records =>
  existsSync(path) ? (JSON.parse(readFileSync(path, 'utf8')) as Records) : {};

export const writeRecords = (path: string, records: Records): void =>
  writeFileSync(path, `${JSON.stringify(records, null, 2)}\n`);
