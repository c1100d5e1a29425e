import { RieszError } from '@riesz/core';
import { Command, CommanderError } from 'commander';
import { version } from '../package.json';
import { separateArguments } from './arguments';
import { addClient } from './commands/client';
import { addExample } from './commands/example';
import { addInspect } from './commands/inspect';
import { addModels } from './commands/models';
import { addPredict } from './commands/predict';
import { addReport } from './commands/report';
import { addRun } from './commands/run';
import { addSimulate } from './commands/simulate';
import { addTable } from './commands/table';
import { addTrends } from './commands/trends';
import { addWorker } from './commands/worker';
import { isInterruption } from './interrupt';
import { loadModels } from './model-module';
import { printable, type Terminal } from './terminal';

const examples = `
Examples:
  riesz run study.json --data panel.csv --json
  riesz did panel.csv --unit id --time year --cohort G --outcome lemp --time-varying lpop,lavg_pay
  riesz effect survey.dta --outcome wealth --treatment eligible --covariates age,income
  riesz inspect export.xlsx
  riesz simulate nonlinear --n 1000 --runs 200 --learner lasso
  riesz --model-module ./raise.js raise data.csv --outcome y --dose d --amount 0.5

Each command has its own --help.`;

/** A mistyped flag is quoted back, and may hold a URL with a password. */
const withoutPasswords = (text: string): string => text.replace(/(?<=\w:\/\/)\S*@/g, '***@');

/** Runs the `riesz` command, and returns its exit code: 2 for a fault in the input, 130 after Ctrl-C. */
export async function main(given: readonly string[], terminal: Terminal): Promise<number> {
  const program = new Command('riesz')
    .description(
      'Debiased estimates with confidence intervals, for any estimand written as nested regressions.',
    )
    .version(version)
    .configureOutput({
      writeOut: terminal.out,
      writeErr: terminal.error,
      outputError: (text, write) => write(withoutPasswords(text)),
    })
    .exitOverride()
    .addHelpText('after', examples);
  try {
    // Its models become commands, so the module is loaded before anything is parsed.
    const hasModule = given[0] === '--model-module';
    const outside = hasModule ? await loadModels(given[1] ?? '') : {};
    const args = given.slice(hasModule ? 2 : 0);
    addRun(program, terminal, outside);
    addModels(program, terminal, args, outside);
    addReport(program, terminal);
    addTable(program, terminal);
    addPredict(program, terminal);
    addTrends(program, terminal);
    addExample(program, terminal);
    addInspect(program, terminal);
    addSimulate(program, terminal);
    addWorker(program, terminal);
    addClient(program, terminal);
    await program.parseAsync(separateArguments(program, args), { from: 'user' });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    if (isInterruption(error) || terminal.signal?.aborted) return 130;
    if (!(error instanceof RieszError)) throw error;
    terminal.error(`error: ${printable(withoutPasswords(error.message))}\n`);
    return 2;
  }
}
