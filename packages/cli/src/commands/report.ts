import { dirname } from 'node:path';
import type { VariantName } from '@riesz/inference';
import type { Command } from 'commander';
import { locatedFrom } from '../data';
import { readResultFile } from '../files';
import { locationsIn } from '../output/destinations';
import { addReportFlags, checkOutputs, type OutputFlags, writeResult } from '../output/write';
import type { Terminal } from '../terminal';
import { addVariantFlags, selectVariant } from '../variant';

const examples = `
Examples:
  riesz run study.json --save result.json
  riesz report result.json --report report.html --plots figures
  riesz report result.json --table latex > estimates.tex`;

export function addReport(program: Command, terminal: Terminal): void {
  const command = program
    .command('report')
    .description('Make a report, plots or a table from a saved result')
    .argument('<result>', 'The JSON that --save or --json wrote')
    .addHelpText('after', examples)
    .action(async (path: string, flags: OutputFlags & VariantName) => {
      const result = await readResultFile(path);
      // The study's folder is not recorded, so its data are looked for here and beside the result.
      const inputs = [
        path,
        ...locationsIn(result.study?.data).flatMap((own) => [own, locatedFrom(dirname(path), own)]),
      ];
      await checkOutputs(flags, inputs);
      await writeResult(selectVariant(result, flags), flags, terminal, inputs);
    });
  addVariantFlags(command);
  addReportFlags(command);
}
