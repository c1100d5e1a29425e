import type { Alarms } from '../figures';
import type { Entry } from './entry';
import { blocks, fixed, table, whole } from './format';

/** The share of a kind of run that had the warning, with its counts. */
export function formatAlarms(all: readonly Alarms[], kind: keyof Alarms): string {
  const [warned, runs] = [0, 1].map((k) => all.reduce((sum, each) => sum + each[kind][k], 0));
  return runs > 0 ? `${fixed(warned / runs, 2)} (${whole(warned)} of ${whole(runs)})` : '';
}

export function alarmsSection(entries: readonly Entry[]): string {
  const groups: [string, Entry[]][] = [
    ['`auto`', entries.filter(({ method }) => method === 'auto')],
    ['the others', entries.filter(({ method }) => method !== 'auto')],
  ];
  const rows = groups.flatMap(([learner, own]) => {
    const all = own.flatMap(({ alarms }) => alarms ?? []);
    return all.length > 0
      ? [[learner, formatAlarms(all, 'missed'), formatAlarms(all, 'sound')]]
      : [];
  });
  if (rows.length === 0) return '';
  return blocks(
    `The share of this page's runs that raise [\`remaining-bias\`](./diagnostics.md), among those in which an
estimate misses its truth by three standard errors, and among those whose intervals all cover. Some misses are
bad luck, which no warning can see, and some biased estimates cover by good luck.`,
    table(['Learner', 'Runs that miss', 'Runs that cover'], rows),
  );
}
