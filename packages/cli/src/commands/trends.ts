import { trendRules, trendSensitivity } from '@riesz/did';
import type { VariantName } from '@riesz/inference';
import { writeWhole } from '@riesz/report/node';
import type { Command } from 'commander';
import { readResultFile } from '../files';
import { addFlags, keysFrom } from '../flags';
import { checkDestinations } from '../output/destinations';
import { writePlots } from '../output/files';
import { reportOf } from '../output/report';
import { summariseTrends } from '../output/trends';
import { printable, type Terminal } from '../terminal';
import { addVariantFlags, selectVariant } from '../variant';

const examples = `
Examples:
  riesz did panel.csv --unit id --time year --cohort G --outcome y --save result.json
  riesz trends result.json --plots figures
  riesz trends result.json --estimate "event average" --smoothness 0,0.01,0.02 --json`;

export function addTrends(program: Command, terminal: Terminal): void {
  const command = program
    .command('trends')
    .description('See how an effect of a saved did result depends on parallel trends')
    .argument('<result>', 'The JSON that --save or --json wrote')
    .addHelpText('after', examples)
    .action(
      async (
        path: string,
        flags: { json?: boolean; plots?: string; report?: string } & VariantName,
      ) => {
        const { json, plots, report } = flags;
        const result = selectVariant(await readResultFile(path), flags, true);
        await checkDestinations({ plots, report }, [path]);
        const sensitivity = trendSensitivity(result, keysFrom(flags, trendRules));
        terminal.out(`${json ? JSON.stringify(sensitivity) : summariseTrends(sensitivity)}\n`);
        if (report !== undefined) {
          await writeWhole(report, await reportOf(result, sensitivity));
          terminal.error(`Wrote the report to ${printable(report)}\n`);
        }
        if (plots === undefined) return;
        const { plotTrends } = await import('@riesz/report');
        const written = await writePlots(plotTrends(sensitivity), plots, [path]);
        terminal.error(`Wrote ${written} to ${printable(plots)}\n`);
      },
    );
  addVariantFlags(command);
  addFlags(command, trendRules, 'Bounds:');
  command
    .optionsGroup('Output:')
    .option('--json', 'Print the intervals as JSON')
    .option('--report <file>', "Write the result's HTML report, with these bounds")
    .option('--plots <folder>', 'Write a plot for each kind of bound, as an SVG file');
}
