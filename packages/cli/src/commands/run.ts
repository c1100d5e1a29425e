import { dirname } from 'node:path';
import { checkStudy, type ModelKinds, parseStudy } from '@riesz/study';
import type { Command } from 'commander';
import { locatedFrom } from '../data';
import { addStudyFlags, execute } from '../execute';
import { readUserFile } from '../files';
import { locationsIn } from '../output/destinations';
import type { OutputFlags } from '../output/write';
import { settingsFrom } from '../settings';
import type { Terminal } from '../terminal';
import { readExample } from './example';

const examples = `
Examples:
  riesz run study.json
  riesz run example:effect
  riesz run study.json --data https://example.org/panel.csv --learner lasso --json
  gunzip -c panel.csv.gz | riesz run study.json --data -`;

export function addRun(program: Command, terminal: Terminal, models: ModelKinds): void {
  const command = program
    .command('run')
    .description('Run a study file. Flags override its keys.')
    .summary('Run a study file')
    .argument('<study>', 'A study in JSON, or example:NAME for one from the manual')
    .option('--data <file>', "A path, a URL or - for standard input, in place of the study's data")
    .addHelpText('after', examples)
    .action(async (path: string, flags: OutputFlags & { data?: string }) => {
      const example = /^example:(.*)/s.exec(path)?.[1];
      const saved = parseStudy(
        await (example === undefined ? readUserFile(path, 'study') : readExample(example)),
        models,
      );
      const study = checkStudy(
        {
          ...saved,
          ...settingsFrom(flags, saved),
          data: flags.data ?? saved.data,
        },
        models,
      );
      const named = locationsIn(saved.data).map((own) => locatedFrom(dirname(path), own));
      await execute(
        study,
        flags.data === undefined ? dirname(path) : '.',
        { ...flags, models },
        terminal,
        [path, ...named],
      );
    });
  addStudyFlags(command);
}
