import { createHash } from 'node:crypto';
import { appendFileSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { checkOptions, RieszError, rules } from '@riesz/core';
import { errorMessage } from '@riesz/core/messages';
import type { Run } from './runner/run';
import type { Store } from './runner/store';

const OPENING = '{"cell":"';

const digest = (cell: string): string =>
  createHash('sha256').update(cell).digest('hex').slice(0, 20);

function unusable(path: string, error: unknown): RieszError {
  return new RieszError(
    'store-failed',
    `Cannot keep runs in "${path}": ${errorMessage(error)}. Give the path of a file that you may write.`,
    { cause: error },
  );
}

function readText(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return '';
    throw unusable(path, error);
  }
}

/** A line's run; nothing if an interruption cut it short. Any other line is someone else's. */
function parse(line: string, place: string): ({ cell: string } & Run) | undefined {
  if (OPENING.startsWith(line)) return undefined;
  if (line.startsWith(OPENING)) {
    let entry: { cell: string } & Run;
    try {
      entry = JSON.parse(line) as typeof entry;
    } catch {
      return undefined;
    }
    const whole = 'failure' in entry || Array.isArray(entry.estimates);
    if (whole && rules.whole(1).accepts(entry.run)) return entry;
  }
  throw new RieszError(
    'invalid-store',
    `${place} is not a simulation's run. Give a new file, or one that a simulation wrote.`,
  );
}

/** A store in a JSON Lines file, one run a line. It is read once and only ever appended to. */
export function fileStore(path: string): Store {
  checkOptions('fileStore', { path }, { path: rules.required(rules.text) });
  const text = readText(path);
  const cells = new Map<string, Run[]>();
  const keep = (cell: string, run: Run): void => {
    const runs = cells.get(cell) ?? [];
    cells.set(cell, runs);
    runs.push(run);
  };
  text.split(/\r?\n/).forEach((line, index) => {
    const entry = parse(line, `Line ${index + 1} of "${path}"`);
    if (!entry) return;
    const { cell, ...run } = entry;
    keep(cell, run);
  });
  let torn = text !== '' && !text.endsWith('\n');
  return {
    read: (cell) => cells.get(digest(cell)) ?? [],
    write(cell, run) {
      const line = JSON.stringify({ cell: digest(cell), ...run });
      try {
        mkdirSync(dirname(path), { recursive: true });
        appendFileSync(path, `${torn ? '\n' : ''}${line}\n`);
      } catch (error) {
        throw unusable(path, error);
      }
      torn = false;
      keep(digest(cell), run);
    },
  };
}
