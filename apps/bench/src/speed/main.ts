import { parseArgs } from 'node:util';
import { checkOptions, rules } from '@riesz/core';
import { publish } from '../accuracy/page/publish';
import type { Line } from './benchmark';
import { didBenchmarks } from './did';
import { followUpBenchmarks } from './follow-up';
import { page, PLOT } from './page';
import { raceBenchmarks } from './races';
import { readRecords, stamped, writeRecords } from './records';
import { scaleBenchmarks } from './scale';
import { startBenchmark } from './start';
import { threadBenchmarks } from './threads';

function complain(subject: string, error: unknown): void {
  console.error(`${subject}: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
}

function report({ cells, target }: Line): void {
  const verdict = target && `target ${target.goal}: ${target.met ? 'met' : 'missed'}`;
  console.log([...cells, verdict ?? 'not compared'].join(' | '));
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
    ...threadBenchmarks,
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
  const render = (): void => publish(flags.out, PLOT, page(names, records));
  for (const { name, measure } of benchmarks) {
    if (!only.includes(name)) continue;
    if (flags.render) {
      records[name]?.lines.forEach(report);
      continue;
    }
    try {
      const entry = (records[name] = stamped(measure()));
      entry.lines.forEach(report);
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
