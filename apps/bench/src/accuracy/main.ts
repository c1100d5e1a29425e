import { dirname, join } from 'node:path';
import { discard, isStale, type Measured, measured } from './cache';
import { type Cell, cells, isPeer, needsData, titleOf } from './cells';
import { checkPeer } from './contests/peers';
import { type Flags, flagsOf } from './flags';
import { cachedAnswers, refit } from './minwage/cache';
import { toEntry } from './page/entries';
import { toMinwageEntry } from './page/minwage';
import { page, PLOT } from './page/page';
import { publish, replaceFile } from './page/publish';
import { tables } from './page/tables';
import { renewRecord } from './record';
import { advance } from './schedule';
import { formatFigures, formatVerdicts } from './verdicts';

function complain(subject: string, error: unknown): void {
  console.error(`${subject}: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
}

/** The cells that can take more runs without mixing two versions of the code. */
async function openCells({ chosen, rivals, cache, redo, refresh }: Flags): Promise<Cell[]> {
  const open: Cell[] = [];
  const wanted = [...chosen, ...rivals];
  const possible = wanted.filter((cell) => !needsData(cell) || process.env.RIESZ_DATA);
  if (possible.length < wanted.length)
    console.error('Rows on public data are skipped. Set RIESZ_DATA to the folder that holds it.');
  for (const cell of possible) {
    try {
      if (isPeer(cell)) {
        if (!redo && (await measured(cache, cell)).summary.runs >= cell.runs) continue;
        checkPeer(cell.method);
        if (redo) discard(cache, cell);
      } else if (redo || (await isStale(cache, cell))) {
        if (!redo && !refresh)
          throw new Error('the code has changed since its runs. Pass --refresh to redo it.');
        discard(cache, cell);
      }
      open.push(cell);
    } catch (error) {
      complain(titleOf(cell), error);
    }
  }
  return open;
}

async function fitMinwage({ fits, cache, redo, refresh }: Flags): Promise<void> {
  const folder = process.env.RIESZ_DATA;
  for (const fit of fits) {
    if (!redo && !refresh && cachedAnswers(cache, fit)) continue;
    if (!folder)
      return console.error(
        'minwage: skipped. Set RIESZ_DATA to the folder that holds minwage.csv.',
      );
    await refit(cache, fit, folder).catch((error: unknown) =>
      complain(`minwage.${fit.model}.${fit.method}`, error),
    );
  }
}

/** What the cache holds of these cells, for those that have runs. */
async function readCache(cache: string, wanted: readonly Cell[]): Promise<Measured[]> {
  const all = await Promise.all(wanted.map((cell) => measured(cache, cell)));
  return all.filter(({ summary }) => summary.runs > 0);
}

/** Puts the cells' rows in the record, and writes the page from all of it. */
function render(flags: Flags, own: readonly Measured[], all: readonly Measured[]): void {
  const fresh = [
    ...own.map((each) => toEntry(each, all)),
    ...flags.fits.flatMap((fit) => toMinwageEntry(flags.cache, fit)),
  ];
  const entries = renewRecord(flags.record, fresh);
  publish(flags.out, PLOT, page(entries));
  replaceFile(join(dirname(flags.record), 'tables.md'), tables(entries));
  const kept = entries.filter((entry) => entry.method === 'auto' && !fresh.includes(entry));
  const names = kept.map(({ title }) => title).join(', ') || 'none';
  console.error(`Renewed ${fresh.length} of ${entries.length} cells. Kept for auto: ${names}.`);
}

async function main(): Promise<void> {
  const flags = flagsOf(process.argv.slice(2));
  const { cache, chosen, rivals } = flags;
  if (!flags.render && !flags.show) {
    const open = await openCells(flags);
    await fitMinwage(flags);
    await advance(cache, open, {
      refused: (cell, error) => complain(titleOf(cell), error),
      advanced: (cell, runs, seconds) =>
        console.error(`${titleOf(cell)}: ${runs} of ${cell.runs}, ${seconds.toFixed(2)} s a run`),
    });
  }
  const own = await readCache(
    cache,
    chosen.filter((cell) => !isPeer(cell)),
  );
  const peers = flags.render ? cells.filter(isPeer) : [];
  const all = [...own, ...(await readCache(cache, [...rivals, ...peers]))];
  if (flags.render) render(flags, own, all);
  console.log(`${formatFigures(own, all)}\n\n${formatVerdicts(own, all)}`);
}

main().catch((error: unknown) => complain('accuracy', error));
