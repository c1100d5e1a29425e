import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { fixed, NONE } from '../accuracy/page/format';
import { type Benchmark, duration, type Measurement } from './benchmark';
import { installationOf, output, type Peer } from './processes';
import type { Timing } from './trial';

/** A `sequence` study of a public file, whose first estimate is its answer. */
interface FollowUp {
  name: string;
  job: string;
  file: string;
  keys: object;
  /** The seconds that it may take. Without a limit, it is to beat lmtp. */
  limit?: number;
}

const lmtp: Peer = { language: 'R', libraries: ['lmtp'], script: 'lmtp.R', runs: 1, args: [] };

const studies: FollowUp[] = [
  {
    name: 'haartdat',
    job: '`haartdat`: 1,200 patients, 38 periods, two risk curves',
    file: 'haartdat.csv',
    keys: {
      unit: 'patient',
      time: 'fuptime',
      covariates: ['sex', 'age'],
      periods: { covariates: ['cd4.sqrt'], treatment: 'haartind', event: 'event' },
      policies: {
        never: 0,
        'start below 18.7': ['cd4.sqrt < 18.7', 'haartind.lag1 or cd4.sqrt < 18.7'],
      },
    },
    limit: 30,
  },
  {
    name: 'lmtp-shift',
    job: '`sim_t4`: 5,000 units, four lowered doses; the truth is 0.305',
    file: 'sim_t4.csv',
    keys: {
      outcome: 'Y',
      periods: [1, 2, 3, 4].map((t) => ({ covariates: [`L_${t}`], treatment: `A_${t}` })),
      policies: { lowered: [1, 2, 3, 4].map((t) => `if(A_${t} >= 2, A_${t} - 1, A_${t})`) },
    },
  },
  {
    name: 'lmtp-competing',
    job: '`sim_competing_risks`: 1,000 units, risk by period 5 if treated',
    file: 'sim_competing_risks.csv',
    keys: {
      covariates: ['W1', 'W2', 'W3', 'W4', 'W5'],
      treatment: 'A',
      periods: [1, 2, 3, 4, 5].map((t) => ({
        observed: `C${t}`,
        competing: `D${t}`,
        event: `Y${t}`,
      })),
      policies: { treated: 1 },
    },
  },
];

function time(command: string, args: string[]): { cpu: number; cells: string[] } {
  const { cpu, answer, se } = JSON.parse(output(command, args)) as Timing & { se: number };
  return { cpu, cells: [duration(cpu), `${fixed(answer)} (${fixed(se)})`] };
}

function measure({ name, job, file, keys, limit }: FollowUp): Measurement {
  const folder = process.env.RIESZ_DATA;
  if (!folder) throw new Error(`Set RIESZ_DATA to the folder that holds ${file}.`);
  const study = { model: 'sequence', data: join(folder, file), ...keys };
  const child = fileURLToPath(new URL('study-child.js', import.meta.url));
  const own = time(process.execPath, ['--single-threaded', child, JSON.stringify(study)]);
  const peer = limit === undefined ? installationOf(lmtp) : undefined;
  const other = peer && time(peer.command, [join('apps/bench/peers', lmtp.script), study.data]);
  const bound = limit ?? other?.cpu;
  const theirs = other?.cells ?? [limit ? NONE : 'not installed', NONE];
  const cells = [job, ...own.cells, ...theirs];
  const speedUp = other && { label: name, ratio: other.cpu / own.cpu };
  const target = bound === undefined ? undefined : { goal: duration(bound), met: own.cpu <= bound };
  return {
    lines: [{ section: 'follow-up', cells, speedUp, target }],
    versions: peer?.versions,
  };
}

export const followUpBenchmarks: Benchmark[] = studies.map((study) => ({
  name: study.name,
  measure: () => measure(study),
}));
