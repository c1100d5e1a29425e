import { discard, isStale, type Measured, measured } from './cache';
import { type Cell, cells, isPeer, titleOf } from './cells';
import { checkPeer } from './contests/peers';
import { type Flags, flagsOf } from './flags';
import { cachedAnswers, refit } from './minwage/cache';
import { fits } from './minwage/fits';
import { page, PLOT } from './page/page';
import { publish } from './page/publish';
import { advance, costs } from './schedule';
import { formatVerdicts } from './verdicts';

function complain(subject: string, error: unknown): void {
  console.error(`${subject}: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
}

/** Writes the page from the cache, and returns the cells that have runs. */
async function render({ cache, out }: Flags): Promise<Measured[]> {
  const all = await Promise.all(cells.map((cell) => measured(cache, cell)));
  const filled = all.filter(({ summary }) => summary.runs > 0);
  publish(out, PLOT, page(filled, cache));
  return filled;
}

/** The chosen cells that can take more runs without mixing two versions of the code. */
async function openCells({ selects, cache, redo, refresh }: Flags): Promise<Cell[]> {
  const open: Cell[] = [];
  const chosen = cells.filter(selects);
  const possible = chosen.filter(({ section }) => section !== 'sets' || process.env.RIESZ_DATA);
  if (possible.length < chosen.length)
    console.error('sets: skipped. Set RIESZ_DATA to the folder that holds benchmarks/.');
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

async function fitMinwage({ selects, cache, redo, refresh }: Flags): Promise<void> {
  const folder = process.env.RIESZ_DATA;
  for (const fit of fits) {
    if (!selects({ section: 'minwage', method: fit.method })) continue;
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

async function main(): Promise<void> {
  const flags = flagsOf(process.argv.slice(2));
  if (!flags.render) {
    const open = await openCells(flags);
    await fitMinwage(flags);
    await advance(flags.cache, open, flags.share, {
      refused: (cell, error) => complain(titleOf(cell), error),
      async round(share, spent) {
        console.error(
          `${Math.round(100 * share)}% of runs. CPU minutes spent+left: ${costs(spent)}`,
        );
        await render(flags);
      },
    });
  }
  console.log(formatVerdicts(await render(flags), flags.selects));
}

main().catch((error: unknown) => complain('accuracy', error));
