import { checkStudy, type ModelKinds, models, relaxRules } from '@riesz/study';
import type { Command } from 'commander';
import { addStudyFlags, execute } from '../execute';
import { addFlags, kebab, keysFrom } from '../flags';
import type { OutputFlags } from '../output/write';
import { settingsFrom } from '../settings';
import type { Terminal } from '../terminal';

/** A command for each model, whose flags mirror its keys. */
export function addModels(
  program: Command,
  terminal: Terminal,
  args: readonly string[],
  outside: ModelKinds,
): void {
  for (const [model, { about, example, rules }] of [...models, ...Object.entries(outside)]) {
    if (model === 'custom') continue;
    const command = program
      .command(model)
      .description(about)
      .argument('<data>', 'A path, a URL or - for standard input')
      .action(async (data: string, flags: OutputFlags) => {
        await execute(
          checkStudy({ model, data, ...keysFrom(flags, rules), ...settingsFrom(flags) }, outside),
          '.',
          { ...flags, models: outside },
          terminal,
        );
      });
    if (/[A-Z]/.test(model)) command.alias(kebab(model));
    if (example) command.addHelpText('after', `\nExample:\n  riesz ${model} data.csv ${example}`);
    // Several hundred flags in all would slow every start, so only a command that is named gets its own.
    if (![model, kebab(model)].some((name) => args.includes(name))) continue;
    const [outcomes, specifications] = ['--outcomes', '--specifications'].map((flag) =>
      args.some((own) => own.split('=')[0] === flag),
    );
    addFlags(command, relaxRules(rules, { outcomes, specifications }), 'Model:');
    addStudyFlags(command);
  }
}
