import { parseArgs } from 'node:util';
import { checkOptions, rules } from '@riesz/core';
import { errorMessage } from '@riesz/core/messages';
import { drawWorld, type World } from '@riesz/simulate';
import { publicSets, toFamily } from '../accuracy/contests/sets';
import { fixed, table } from '../accuracy/page/format';
import { findWorlds, FIRST_WORLD, judge, type Verdicts } from './coverage';
import { type InstrumentVerdicts, judgeInstrument } from './instruments';
import { type Lap, runForest, runRiesz } from './race';

/** Every seventh of the 77 settings, since the forest takes a minute on each. */
const REPLICATES = Array.from({ length: 11 }, (_, k) => 1 + 7 * k);

const average = (values: readonly number[]): number =>
  values.reduce((total, value) => total + value, 0) / values.length;

async function race(title: string, entries: [World, seed: number][], n: number): Promise<string[]> {
  const [ours, theirs]: Lap[][] = [[], []];
  for (const [world, seed] of entries) {
    ours.push(await runRiesz(world, n, seed));
    theirs.push(runForest(world, n, seed));
  }
  const both = (key: keyof Lap, digits: number): string[] =>
    [ours, theirs].map((laps) => fixed(average(laps.map((lap) => lap[key])), digits));
  const wins = ours.filter(({ error }, k) => error < theirs[k].error).length;
  return [title, ...both('error', 3), `${wins} of ${ours.length}`, ...both('cpu', 1)];
}

async function errors(): Promise<string> {
  const worlds = Array.from({ length: 25 }, (_, k): [World, number] => [
    drawWorld('world-effect', FIRST_WORLD + k),
    k + 1,
  ]);
  const rows = [await race('random worlds, n = 1,000', worlds, 1000)];
  for (const set of publicSets.filter(({ name }) => name === 'acic2016')) {
    const family = toFamily(set);
    const replicates = REPLICATES.map((id): [World, number] => [family.draw(id), id]);
    rows.push(await race(set.name, replicates, set.rows));
  }
  return table(['Data', 'Error', "grf's", 'Lower in', 'Seconds', "grf's"], rows);
}

async function coverage(runs: number): Promise<string> {
  const rows: string[][] = [];
  for (const constant of [true, false]) {
    const all: Verdicts[] = [];
    // The test's size is one figure a world, and so needs the most of them.
    const count = constant ? runs : Math.ceil(runs / 2);
    for (const [k, world] of findWorlds(count, constant).entries())
      all.push(await judge(world, 1000, k + 1));
    const share = (read: (own: Verdicts) => boolean | boolean[] | undefined): string => {
      const events = all.flatMap((own) => read(own) ?? []);
      return fixed(events.length > 0 ? average(events.map(Number)) : undefined);
    };
    rows.push([
      `${count} with a ${constant ? 'constant' : 'varying'} effect`,
      share(({ rejected }) => rejected),
      share(({ groups }) => groups),
      share(({ values }) => values),
    ]);
  }
  return table(['Worlds, n = 1,000', 'Test rejects', 'Groups cover', "Rule's values cover"], rows);
}

async function instruments(runs: number): Promise<string> {
  const rows: string[][] = [];
  for (const planting of ['compliers', 'iv'] as const) {
    for (const source of ['nonlinear', 'public'] as const) {
      const all: InstrumentVerdicts[] = [];
      for (let run = 0; run < runs; run++) all.push(await judgeInstrument(planting, source, run));
      const rejections = [false, true].map((varies) => {
        const own = all.filter((each) => each.varies === varies);
        return `${own.filter(({ rejected }) => rejected).length} of ${own.length}`;
      });
      const covered = average(all.flatMap(({ groups }) => groups.map(Number)));
      rows.push([`${planting}, ${source} outcomes`, ...rejections, fixed(covered)]);
    }
  }
  return table(['Study, n = 1,500', 'Found if constant', 'Found if varying', 'Groups cover'], rows);
}

async function main(): Promise<void> {
  const { values } = parseArgs({
    options: { only: { type: 'string' }, runs: { type: 'string', default: '200' } },
  });
  const flags = { only: values.only, runs: Number(values.runs) };
  checkOptions('The heterogeneity command', flags, {
    only: rules.oneOf('errors', 'coverage', 'instruments'),
    runs: rules.whole(1),
  });
  for (const [name, measure] of Object.entries({ errors, coverage, instruments }))
    if ((flags.only ?? name) === name) console.log(`${await measure(flags.runs)}\n`);
}

main().catch((error: unknown) => {
  console.error(`heterogeneity: ${errorMessage(error)}`);
  process.exitCode = 1;
});
