import { parse } from 'node:path';
import { RieszError } from '@riesz/core';
import type { SavedResult } from '@riesz/inference';
import type { TableFormat } from '@riesz/report';
import { type Command, Option } from 'commander';
import { readResultFile } from '../files';
import { collect, writeWarnings } from '../output/write';
import type { Terminal } from '../terminal';

interface TableFlags {
  format: TableFormat;
  title?: string[];
  rows?: string[];
  stars: boolean;
}

const examples = `
Examples:
  riesz table short.json long.json iv.json --format latex > table2.tex
  riesz table a.json b.json --title Men --title Women --rows effect --no-stars`;

/** Each file's name without its folder and ending; or its whole path, if that is what tells them apart. */
function listTitles(paths: readonly string[], given?: readonly string[]): readonly string[] {
  const names = paths.map((path) => parse(path).name);
  const titles = given ?? (new Set(names).size === names.length ? names : paths);
  if (titles.length === paths.length && new Set(titles).size === titles.length) return titles;
  throw new RieszError(
    'invalid-option',
    'Each result needs a title of its own. Give --title once for each file, in their order.',
  );
}

export function addTable(program: Command, terminal: Terminal): void {
  program
    .command('table')
    .description('Put saved results side by side in one table')
    .argument('<results...>', 'The JSON files that --save or --json wrote')
    .addOption(
      new Option('--format <format>', 'How to write it')
        .choices(['markdown', 'latex', 'csv'])
        .default('markdown'),
    )
    .option('--title <text>', "A column's title, in place of its file's name (repeatable)", collect)
    .option('--rows <name>', 'Keep these rows, as in "event=*" (repeatable)', collect)
    .option('--no-stars', 'Leave out the stars for small p-values')
    .addHelpText('after', examples)
    .action(async (paths: string[], { format, title, rows, stars }: TableFlags) => {
      const results = new Map<string, SavedResult>();
      for (const [k, name] of listTitles(paths, title).entries())
        results.set(name, await readResultFile(paths[k]));
      const { formatTable } = await import('@riesz/report');
      terminal.out(formatTable(results, format, { rows, stars }));
      for (const [name, { warnings }] of results) {
        const named = warnings.map((own) => ({ ...own, message: `In ${name}: ${own.message}` }));
        writeWarnings(named, terminal);
      }
    });
}
