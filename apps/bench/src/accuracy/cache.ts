import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import {
  type Run,
  simulate,
  type SimulateOptions,
  type Simulation,
  type Store,
  storedSimulation,
} from '@riesz/simulate';
import { fileStore } from '@riesz/simulate/node';
import { type Cell, isPeer, titleOf } from './cells';

/** A cell with what the cache holds of it. */
export interface Measured {
  cell: Cell;
  summary: Simulation;
  runs: readonly Run[];
}

/** No change to Riesz outdates a peer's runs, so they are kept in the repository. */
const PEER_RUNS = 'apps/bench/peers/runs';

const pathOf = (cache: string, cell: Cell): string =>
  join(isPeer(cell) ? PEER_RUNS : join(cache, cell.section), `${titleOf(cell)}.jsonl`);

export const storeOf = (cache: string, cell: Cell): Store => fileStore(pathOf(cache, cell));

export const discard = (cache: string, cell: Cell): void =>
  rmSync(pathOf(cache, cell), { force: true });

export const optionsOf = ({ design, n, runs, options }: Cell): SimulateOptions => ({
  design,
  n,
  runs,
  threads: 1,
  ...options,
});

export async function measured(cache: string, cell: Cell): Promise<Measured> {
  if (!existsSync(pathOf(cache, cell))) {
    const { design, n } = cell;
    return {
      cell,
      summary: {
        design,
        n,
        seed: 1,
        runs: 0,
        estimates: [],
        tests: [],
        warnings: [],
        failures: [],
      },
      runs: [],
    };
  }
  const store = storeOf(cache, cell);
  let runs: Run[] = [];
  const read = async (key: string): Promise<Run[]> => (runs = [...(await store.read(key))]);
  const summary = await storedSimulation({ ...optionsOf(cell), store: { ...store, read } });
  return { cell, summary, runs: runs.filter(({ run }) => run <= cell.runs) };
}

const fingerprint = ({ estimates, joint, tests, warnings, failures }: Simulation): string =>
  JSON.stringify([
    estimates.map(({ bias, length }) => [bias.value.toFixed(7), length?.value.toFixed(7)]),
    [joint, tests, warnings, failures.map(({ code }) => code)],
  ]);

/** Whether today's code gives another answer than the cache holds for the cell's first run. */
export async function isStale(cache: string, cell: Cell): Promise<boolean> {
  const first = { ...optionsOf(cell), runs: 1 };
  const cached = await storedSimulation({ ...first, store: storeOf(cache, cell) });
  return cached.runs > 0 && fingerprint(cached) !== fingerprint(await simulate(first));
}
