import { toFrame } from '@riesz/core';
import { readRules } from '@riesz/io';
import { commonRules, readOptionsFor } from '@riesz/study';
import type { Command } from 'commander';
import { loadTable } from '../data';
import { addFlags } from '../flags';
import { writeWarnings } from '../output/write';
import { readModelFile } from '../saved-model';
import { settingsFrom } from '../settings';
import type { Terminal } from '../terminal';

const examples = `
Examples:
  riesz run study.json --heterogeneity --save-model model.json
  riesz predict model.json applicants.csv --keep id > effects.csv`;

const split = (text: string, earlier: string[] = []): string[] => [...earlier, ...text.split(',')];

export function addPredict(program: Command, terminal: Terminal): void {
  const command = program
    .command('predict')
    .description("Print a saved model's effect, or its surrogate index, for each new row, as CSV")
    .summary('Predict for new rows from a saved model')
    .argument('<model>', 'The JSON that --save-model wrote')
    .argument('<data>', 'A path, a URL or - for standard input')
    .option('--keep <a,b,…>', 'Columns to print before the prediction, such as an id', split)
    .addHelpText('after', examples)
    .action(async (path: string, location: string, flags: { keep?: string[] }) => {
      const [model, { keep = [] }] = [await readModelFile(path), flags];
      const {
        columns = [],
        categorical = [],
        ...read
      } = readOptionsFor(model, settingsFrom(flags).read);
      // What is only passed through is read as labels, so that an id keeps its every character.
      const ids = keep.filter((name) => !columns.includes(name));
      const { data, warnings } = await loadTable(
        location,
        { ...read, columns: [...columns, ...ids], categorical: [...categorical, ...ids], ids },
        terminal.signal,
      );
      const frame = toFrame(data);
      const kept = new Map(keep.map((name) => [name, frame.column(name)]));
      const name = model.effects ? 'effect' : 'index';
      const { effectsCsv } = await import('@riesz/report');
      writeWarnings(warnings, terminal);
      for (const piece of effectsCsv(model.predict(frame), undefined, { name, kept }))
        terminal.out(piece);
    });
  addFlags(command, { read: commonRules.read });
  addFlags(command, readRules);
}
