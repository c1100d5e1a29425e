import { simulate } from '@riesz/simulate';
import { optionsOf, storeOf } from './cache';
import type { Cell } from './cells';

const ROUNDS = 10;

export interface Watcher {
  /** Called when a cell has gained runs, with how many it now has and the CPU seconds that each took. */
  advanced(cell: Cell, runs: number, seconds: number): void;
  refused(cell: Cell, error: unknown): void;
}

function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** Advances all the cells together, so that an interruption leaves each with the same share of its runs. */
export async function advance(
  cache: string,
  cells: readonly Cell[],
  watcher: Watcher,
): Promise<void> {
  const open = new Map(cells.map((cell) => [cell, storeOf(cache, cell)]));
  for (let round = 1; round <= ROUNDS; round++) {
    for (const [cell, store] of open) {
      const [runs, started] = [Math.ceil((round * cell.runs) / ROUNDS), cpuSeconds()];
      const done: number[] = [];
      try {
        await simulate({
          ...optionsOf(cell),
          runs,
          store,
          onProgress: (progress) => done.push(progress.done),
        });
        if (done[0] < runs)
          watcher.advanced(cell, runs, (cpuSeconds() - started) / (runs - done[0]));
      } catch (error) {
        watcher.refused(cell, error);
        open.delete(cell);
      }
    }
  }
}
