import { simulate } from '@riesz/simulate';
import { optionsOf, storeOf } from './cache';
import type { Cell } from './cells';

const ROUNDS = 25;

const isCheap = ({ method, options }: Cell): boolean =>
  method === 'lasso' || options.baseline !== undefined;

/** What a cell has cost in this process, and how many of its runs remain. */
export interface Spent {
  cell: Cell;
  seconds: number;
  ran: number;
  left: number;
}

export interface Watcher {
  /** Called after each round. */
  round(share: number, spent: readonly Spent[]): Promise<void>;
  refused(cell: Cell, error: unknown): void;
}

function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** Advances all the cells together, so that an interrupted page has the same share of each. */
async function interleave(
  cache: string,
  cells: readonly Cell[],
  most: number,
  watcher: Watcher,
): Promise<void> {
  const open = new Set(
    cells.map((cell) => ({
      cell,
      store: storeOf(cache, cell),
      seconds: 0,
      ran: 0,
      left: cell.runs,
    })),
  );
  for (let round = 1; round <= Math.ceil(most * ROUNDS) && open.size > 0; round++) {
    const share = Math.min(most, round / ROUNDS);
    let ran = 0;
    for (const entry of open) {
      const { cell, store } = entry;
      const [runs, started] = [Math.max(1, Math.round(share * cell.runs)), cpuSeconds()];
      const done: number[] = [];
      try {
        await simulate({
          ...optionsOf(cell),
          runs,
          store,
          onProgress: (progress) => done.push(progress.done),
        });
      } catch (error) {
        watcher.refused(cell, error);
        open.delete(entry);
        continue;
      }
      const fresh = runs - done[0];
      if (fresh > 0) entry.seconds += cpuSeconds() - started;
      entry.ran += fresh;
      entry.left = cell.runs - runs;
      ran += fresh;
    }
    if (ran > 0) await watcher.round(share, [...open]);
  }
}

/** Brings each cell up to a share of its runs: the cheap ones first, then the others. */
export async function advance(
  cache: string,
  cells: readonly Cell[],
  share: number,
  watcher: Watcher,
): Promise<void> {
  await interleave(cache, cells.filter(isCheap), share, watcher);
  await interleave(
    cache,
    cells.filter((cell) => !isCheap(cell)),
    share,
    watcher,
  );
}

/** `paper auto 3.1+12.4`: the CPU minutes spent and still to come, by section and method. */
export function costs(spent: readonly Spent[]): string {
  const groups = new Map<string, [number, number]>();
  for (const { cell, seconds, ran, left } of spent) {
    if (ran === 0) continue;
    const name =
      cell.section === 'models' || cell.section === 'appendix'
        ? cell.design
        : `${cell.section} ${cell.method}`;
    const [used, needed] = groups.get(name) ?? [0, 0];
    groups.set(name, [used + seconds / 60, needed + (seconds * left) / ran / 60]);
  }
  return [...groups]
    .map(([name, minutes]) => `${name} ${minutes.map((each) => each.toFixed(1)).join('+')}`)
    .join(', ');
}
