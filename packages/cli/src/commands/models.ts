import { checkStudy, models } from '@riesz/study';
import type { Command } from 'commander';
import { addStudyFlags, execute } from '../execute';
import { addFlags, kebab, keysFrom } from '../flags';
import type { OutputFlags } from '../output/write';
import { settingsFrom } from '../settings';
import type { Terminal } from '../terminal';

/** The flags of an example run of each model that has a command. */
const examples = new Map([
  ['effect', '--outcome wealth --treatment eligible --covariates age,income'],
  ['curve', '--outcome demand --treatment price --covariates income,region --at 4,5,6'],
  ['quantile', '--outcome wealth --treatment eligible --covariates age,income --at 0.5,0.9'],
  ['partiallyLinear', '--outcome demand --treatment price --covariates income,region'],
  ['slope', '--outcome demand --treatment price --covariates income,region'],
  [
    'surrogate',
    `--outcome y --treatment d --covariates x --surrogates s1,s2 --experimental "site == 'trial'"`,
  ],
  ['attrition', `--covariates age,score0 --waves '[["score1"], ["score2"]]' --outcome score3`],
  [
    'sequence',
    `--outcome y --periods '[{"treatment": "d1"}, {"covariates": ["x2"], "treatment": "d2"}]' --policies '{"never": [0, 0], "always": [1, 1]}'`,
  ],
  [
    'survival',
    `--time days --event 'status == 2' --competing 'status == 1' --treatment drug --covariates age,stage --times 365,730`,
  ],
  ['mediation', '--outcome depress2 --treatment treat --mediators job_seek --covariates age,sex'],
  ['frontDoor', '--outcome cancer --treatment smokes --mediators tar'],
  ['did', '--unit id --time year --cohort G --outcome lemp --time-varying lpop,lavg_pay'],
  [
    'choice',
    "--unit bus --time month --action replaced --state miles --payoff cost=-1 --payoff 'wear=0.001 * miles' --discount 0.95",
  ],
  ['iv', '--outcome lwage --regressors educ --instruments nearc4 --covariates exper'],
  [
    'proximal',
    '--outcome y --treatment d --treatment-proxies z --outcome-proxies w --covariates x',
  ],
  [
    'proximalLongTerm',
    '--outcome y --treatment d --surrogates s --experimental recent --treatment-proxies z --outcome-proxies w',
  ],
]);

/** A command for each model, whose flags mirror its keys. */
export function addModels(program: Command, terminal: Terminal, args: readonly string[]): void {
  for (const [model, { about, rules }] of models) {
    if (model === 'custom') continue;
    const command = program
      .command(model)
      .description(about)
      .argument('<data>', 'A path, a URL or - for standard input')
      .action(async (data: string, flags: OutputFlags) => {
        await execute(
          checkStudy({ model, data, ...keysFrom(flags, rules), ...settingsFrom(flags) }),
          '.',
          flags,
          terminal,
        );
      });
    if (/[A-Z]/.test(model)) command.alias(kebab(model));
    if (examples.has(model))
      command.addHelpText('after', `\nExample:\n  riesz ${model} data.csv ${examples.get(model)}`);
    // Several hundred flags in all would slow every start, so only a command that is named gets its own.
    if (![model, kebab(model)].some((name) => args.includes(name))) continue;
    addFlags(command, rules, 'Model:');
    addStudyFlags(command);
  }
}
