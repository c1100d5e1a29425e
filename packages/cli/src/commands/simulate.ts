import { RieszError, rules } from '@riesz/core';
import { counted } from '@riesz/core/messages';
import { commonRules } from '@riesz/study';
import type { Command } from 'commander';
import { addFlags, keysFrom } from '../flags';
import { withProgress } from '../output/progress';
import { writeWarnings } from '../output/write';
import { addParallelFlags, type ParallelFlags, withExecutor } from '../parallel';
import { designsTable, simulationTable, simulationWarnings } from '../simulation-tables';
import type { Terminal } from '../terminal';

interface SimulateFlags extends ParallelFlags {
  n?: number;
  runs?: number;
  seed?: number;
  baseline?: string;
  study?: Record<string, unknown>;
  store?: string;
  threads?: number;
  list?: boolean;
  json?: boolean;
}

const { about } = rules;
const { learner, folds, repeats, method, trim, level, seed } = commonRules;

// The designs load only when this command runs, so their package cannot supply these.
const runRules = {
  n: about('Units in each data set (default 1000)', rules.whole(2, 10_000_000)),
  runs: about('Data sets to draw (default 100)', rules.whole(1, 1_000_000)),
  seed,
  baseline: about('A rival estimator to run in place of the study', rules.text),
};
const studyRules = { learner, folds, repeats, method, trim, level };
const json = rules.rule('a JSON object', rules.object.accepts);
const otherKeys = { study: about("Any other keys of the design's study, as JSON", json) };
const placeRules = {
  store: about('A file that keeps each run; the same command resumes from it', rules.text),
  threads: about(
    'Threads to run on; by default, chosen by the size of the job',
    rules.whole(1, 1024),
  ),
};

const examples = `
Examples:
  riesz simulate --list
  riesz simulate nonlinear --n 1000 --runs 200 --learner lasso
  riesz simulate nonlinear --n 1000 --runs 200 --baseline oracle --json
  riesz simulate did --study '{"laggedOutcome": "trend"}' --runs 500 --store runs.jsonl`;

async function list({ json }: SimulateFlags, terminal: Terminal): Promise<void> {
  const { baselinesOf, designs, worldFamilies } = await import('@riesz/simulate');
  const entries = designs.map((design) => ({
    name: design.name,
    model: design.study.model,
    description: design.description,
    truth: design.truth,
    baselines: baselinesOf(design),
  }));
  const families = worldFamilies.map((family) => ({
    name: family.name,
    model: family.study.model,
    description: family.description,
    baselines: baselinesOf(family.draw(0)),
  }));
  const all = [...entries, ...families];
  terminal.out(json ? `${JSON.stringify(all)}\n` : designsTable(all));
}

async function run(design: string, flags: SimulateFlags, terminal: Terminal): Promise<void> {
  const { simulate, simulationThreads } = await import('@riesz/simulate');
  const { fileStore } = await import('@riesz/simulate/node');
  const options = {
    design,
    ...keysFrom(flags, runRules),
    study: { ...flags.study, ...keysFrom(flags, studyRules) },
    store: flags.store === undefined ? undefined : fileStore(flags.store),
    signal: terminal.signal,
  };
  let resumed: number | undefined;
  const simulation = await withExecutor(flags, simulationThreads, terminal, (place) =>
    withProgress(terminal, (draw) =>
      simulate({
        ...options,
        ...place,
        onProgress(progress) {
          if (resumed === undefined && progress.done > 0)
            terminal.error(`note: The store already holds ${counted(progress.done, 'run')}.\n`);
          resumed ??= progress.done;
          draw(progress);
        },
      }),
    ),
  );
  if (simulation.estimates.length === 0) {
    const [{ code, message }] = simulation.failures;
    throw new RieszError(code, `Every run failed. The first: ${message}`);
  }
  terminal.out(flags.json ? `${JSON.stringify(simulation)}\n` : simulationTable(simulation));
  writeWarnings(simulationWarnings(simulation), terminal);
}

export function addSimulate(program: Command, terminal: Terminal): void {
  const command = program
    .command('simulate')
    .summary('Measure bias and coverage on a design with a known truth')
    .description(
      'Run a study on many draws from a design, and report its bias, RMSE, coverage and interval length.',
    )
    .argument('[design]', 'One of those that --list shows')
    .option('--list', 'List the designs and their baselines')
    .option('--json', 'Print the report as JSON')
    .addHelpText('after', examples)
    .action(async (design: string | undefined, flags: SimulateFlags) => {
      if (flags.list) return list(flags, terminal);
      if (design !== undefined) return run(design, flags, terminal);
      throw new RieszError(
        'invalid-option',
        'Name a design, as in "riesz simulate linear". "riesz simulate --list" shows them all.',
      );
    });
  addFlags(command, runRules, 'Simulation:');
  addFlags(command, { ...studyRules, ...otherKeys }, 'Study:');
  addFlags(command, placeRules, 'Running:');
  addParallelFlags(command);
}
