import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { checkOptions, rules } from '@riesz/core';
import { didBenchmarks } from './did';
import { followUpBenchmarks } from './follow-up';
import { page, verdictOf } from './page';
import { raceBenchmarks } from './races';
import { readRecords, stamped, writeRecords } from './records';
import { scaleBenchmarks } from './scale';
import { startBenchmark } from './start';
import { threadBenchmark } from './threads';

function complain(subject: string, error: unknown): void {
  console.error(`${subject}: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
}

function main(): void {
  const { values: flags } = parseArgs({
    options: {
      only: { type: 'string' },
      render: { type: 'boolean', default: false },
      records: { type: 'string', default: 'apps/bench/speed.json' },
      out: { type: 'string', default: 'docs/speed.md' },
    },
  });
  const benchmarks = [
    ...raceBenchmarks(),
    ...didBenchmarks,
    ...followUpBenchmarks,
    ...scaleBenchmarks,
    threadBenchmark,
    startBenchmark,
  ];
  const names = benchmarks.map(({ name }) => name);
  const only = flags.only?.split(',') ?? names;
  checkOptions(
    'The speed command',
    { only },
    { only: rules.list('a list of benchmarks', rules.oneOf(...names)) },
  );

  const records = readRecords(flags.records);
  const render = (): void => writeFileSync(flags.out, page(names, records));
  for (const { name, measure } of benchmarks) {
    if (flags.render || !only.includes(name)) continue;
    try {
      const entry = (records[name] = stamped(measure()));
      for (const line of entry.lines) console.log([...line.cells, verdictOf(line)].join(' | '));
    } catch (error) {
      complain(name, error);
    }
    writeRecords(flags.records, records);
    render();
  }
  render();
}

try {
  main();
} catch (error) {
  complain('speed', error);
}
