import { dirname } from 'node:path';
import { loadResult } from '@riesz/inference';
import type { Command } from 'commander';
import { locatedFrom } from '../data';
import { readUserFile } from '../files';
import { locationsIn } from '../output/destinations';
import { addReportFlags, checkOutputs, type OutputFlags, writeResult } from '../output/write';
import type { Terminal } from '../terminal';

const examples = `
Examples:
  riesz run study.json --save result.json
  riesz report result.json --report report.html --plots figures
  riesz report result.json --table latex > estimates.tex`;

/** Windows PowerShell writes redirected output, such as that of --json, in UTF-16. */
const decoded = (bytes: Uint8Array): string =>
  new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(bytes);

export function addReport(program: Command, terminal: Terminal): void {
  const command = program
    .command('report')
    .description('Make a report, plots or a table from a saved result')
    .argument('<result>', 'The JSON that --save or --json wrote')
    .addHelpText('after', examples)
    .action(async (path: string, flags: OutputFlags) => {
      const result = loadResult(decoded(await readUserFile(path, 'result')));
      // The study's folder is not recorded, so its data are looked for here and beside the result.
      const inputs = [
        path,
        ...locationsIn(result.study?.data).flatMap((own) => [own, locatedFrom(dirname(path), own)]),
      ];
      await checkOutputs(flags, inputs);
      await writeResult(result, flags, terminal, inputs);
    });
  addReportFlags(command);
}
