import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { code, NONE } from '../accuracy/page/format';
import { type Benchmark, duration, type Line } from './benchmark';
import { type Recipe, studyOf } from './data';
import { timeNode, withCsv } from './processes';
import { median } from './trial';

const COMMAND = 'packages/cli/dist/bin.js';
const LIMIT = 0.3;

const data: Recipe = { kind: 'linear', rows: 500 };

const typical = (args: readonly string[]): number =>
  median(Array.from({ length: 9 }, () => timeNode(args)));

function coldStart(learner: string): Line {
  const job = `${code(learner)}, 500 rows of CSV`;
  if (!existsSync(COMMAND)) {
    console.error(`start: there is no ${COMMAND}. Run "npm run build" first.`);
    return { section: 'start', cells: [job, 'not built', NONE] };
  }
  const seconds = withCsv(data, (path, folder) => {
    const file = join(folder, 'study.json');
    writeFileSync(file, JSON.stringify({ ...studyOf(data), learner, data: path }));
    return typical([COMMAND, 'run', file]);
  });
  const cells = [job, ...[seconds, typical(['--eval', '0'])].map(duration)];
  return { section: 'start', cells, target: { goal: duration(LIMIT), met: seconds <= LIMIT } };
}

export const startBenchmark: Benchmark = {
  name: 'start',
  measure: () => ({ lines: ['lasso', 'auto'].map(coldStart) }),
};
