import { fixed, NONE, whole } from '../accuracy/page/format';
import { type Benchmark, duration, type Measurement, times } from './benchmark';
import { installationOf, ours, type Peer, theirs } from './processes';
import type { Timing, Trial } from './trial';

/** Riesz and a peer at one job, on the same data. */
export interface Race {
  name: string;
  job: string;
  /** What the plot calls it. */
  label: string;
  trial: Trial;
  against: string;
  peer: Peer;
  /** How many times as fast we mean to be, or the seconds that we mean to stay within. */
  target: number | { seconds: number };
  /** Report the time of one in so many steps. */
  steps?: number;
}

const python = (name: string): Pick<Peer, 'language' | 'libraries'> => ({
  language: 'Python',
  libraries: [name, 'pandas'],
});

function study(learner: string, rows: number, rival: string, target: number): Race {
  const isSlow = rival === 'forest' && rows > 2000;
  return {
    name: `${learner}-${rows}`,
    label: `${learner}, n = ${whole(rows)}`,
    job: `study with \`${learner}\`, n = ${whole(rows)}`,
    trial: {
      data: { kind: 'linear', rows },
      learner,
      untimed: isSlow ? 1 : learner === 'auto' ? 3 : 10,
      runs: learner === 'auto' ? 3 : 7,
    },
    against: rival === 'forest' ? 'scikit-learn forests' : 'scikit-learn lasso and logit',
    peer: { ...python('sklearn'), script: 'manual_dr.py', runs: isSlow ? 1 : 3, args: [rival] },
    target,
  };
}

const races: Race[] = [
  study('lasso', 100_000, 'lasso-plain-logit', 8),
  study('forest', 2000, 'forest', 5),
  study('auto', 2000, 'forest', 5),
  study('quick', 2000, 'forest', 10),
  study('auto', 20_000, 'forest', 20),
  {
    ...study('auto', 2000, 'forest', 1),
    name: 'auto-world',
    label: 'auto, random world',
    job: 'study with `auto` on a random world, n = 2,000',
    trial: { data: { kind: 'world', rows: 2000 }, learner: 'auto', untimed: 1, runs: 3 },
  },
  {
    name: 'glmnet',
    label: 'lasso fit, glmnet',
    job: 'cross-validated lasso, 2,000 × 500',
    trial: {
      data: { kind: 'sparse', rows: 4000, inputs: 500 },
      training: 2000,
      learner: { name: 'lasso', folds: 10 },
      untimed: 2,
      runs: 5,
    },
    against: '`cv.glmnet`',
    peer: { language: 'R', libraries: ['glmnet'], script: 'lasso.R', runs: 3, args: [2000, 10] },
    target: 1,
  },
  {
    name: 'xgboost',
    label: 'boosting fit, XGBoost',
    job: 'boosting, 100,000 × 20, 200 rounds of depth 6',
    trial: {
      data: { kind: 'curved', rows: 110_000, inputs: 20 },
      training: 100_000,
      learner: {
        name: 'boosting',
        rounds: 200,
        depth: 6,
        rate: 0.1,
        bins: 256,
        leafSize: 1,
        patience: false,
      },
      untimed: 1,
      runs: 3,
    },
    against: 'XGBoost, `hist`',
    peer: { ...python('xgboost'), script: 'boosting.py', runs: 3, args: [100_000, 200, 6] },
    target: 1,
  },
  {
    name: 'torch',
    label: 'network step, PyTorch',
    job: 'network step, 12-200-100-100-1, batch 64',
    trial: {
      data: { kind: 'curved', rows: 16_400, inputs: 12 },
      training: 6400,
      learner: {
        name: 'net',
        hidden: [200, 100, 100],
        batch: 64,
        epochs: 10,
        rate: 0.003,
        start: 'none',
        patience: false,
      },
      untimed: 1,
      runs: 3,
    },
    against: 'PyTorch',
    peer: {
      ...python('torch'),
      script: 'network.py',
      runs: 3,
      args: [6400, 10, 64, 200, 100, 100],
    },
    target: 1.5,
    steps: 1000,
  },
];

/** Two races can share a peer's run. */
function measure(race: Race, known: Map<string, Timing>): Measurement {
  const { job, label, trial, against, peer, target, steps = 1 } = race;
  const installation = installationOf(peer);
  const own = ours(trial, ['--single-threaded']);
  const goal = typeof target === 'number' ? times(target) : duration(target.seconds);
  const first = [job, duration(own.cpu / steps), against];
  if (!installation) {
    const needs = `${peer.language} with ${peer.libraries.join(' and ')}`;
    console.error(`${race.name}: the peer is not installed. It needs ${needs}.`);
    const cells = [...first, 'not installed', fixed(own.answer), NONE];
    return { lines: [{ section: 'peers', cells }] };
  }
  const key = JSON.stringify([peer, trial.data]);
  const other = known.get(key) ?? theirs(installation.command, peer, trial.data);
  known.set(key, other);
  const ratio = other.cpu / own.cpu;
  const answers = `${fixed(own.answer)} / ${fixed(other.answer)}`;
  const cells = [...first, duration(other.cpu / steps), answers, times(ratio)];
  const met = typeof target === 'number' ? ratio >= target : own.cpu <= target.seconds;
  return {
    lines: [{ section: 'peers', cells, speedUp: { label, ratio }, target: { goal, met } }],
    versions: installation.versions,
  };
}

export function raceBenchmarks(chosen = races): Benchmark[] {
  const known = new Map<string, Timing>();
  return chosen.map((race) => ({ name: race.name, measure: () => measure(race, known) }));
}
