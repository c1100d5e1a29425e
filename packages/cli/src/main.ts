import { RieszError } from '@riesz/core';
import { Command, CommanderError } from 'commander';
import { version } from '../package.json';
import { addInspect } from './commands/inspect';
import { addModels } from './commands/models';
import { addRun } from './commands/run';
import { printable, type Terminal } from './terminal';

const examples = `
Examples:
  riesz run study.json --data panel.csv --json
  riesz did panel.csv --unit id --time year --cohort G --outcome lemp --time-varying lpop,lavg_pay
  riesz effect survey.dta --outcome wealth --treatment eligible --covariates age,income
  riesz inspect export.xlsx

Each command has its own --help.`;

/** Runs the `riesz` command, and returns its exit code: 2 for a fault in the input. */
export async function main(args: readonly string[], terminal: Terminal): Promise<number> {
  const program = new Command('riesz')
    .description(
      'Debiased estimates with confidence intervals, for any estimand written as nested regressions.',
    )
    .version(version)
    .configureOutput({ writeOut: terminal.out, writeErr: terminal.error })
    .exitOverride()
    .addHelpText('after', examples);
  addRun(program, terminal);
  addModels(program, terminal);
  addInspect(program, terminal);
  try {
    await program.parseAsync(args, { from: 'user' });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    if (!(error instanceof RieszError)) throw error;
    terminal.error(`error: ${printable(error.message)}\n`);
    return 2;
  }
}
