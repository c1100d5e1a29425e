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
  /** How many times as fast we mean to be. */
  target: number;
  /** Report the time of one in so many steps. */
  steps?: number;
}

const python = (name: string): Pick<Peer, 'language' | 'libraries'> => ({
  language: 'Python',
  libraries: [name, 'pandas'],
});

/** Two periods, beside scikit-learn's learner of the same kind. */
const sequence = (learner: string, rows: number, rival: string, target: number): Race => ({
  name: `${learner}-${rows}`,
  label: `${learner}, n = ${whole(rows)}`,
  job: `two periods with \`${learner}\`, n = ${whole(rows)}`,
  trial: { data: { kind: 'linear', rows }, learner, untimed: 10, runs: 7 },
  against: rival === 'forest' ? 'scikit-learn forests' : 'scikit-learn lasso and logit',
  peer: { ...python('sklearn'), script: 'manual_dr.py', runs: 3, args: [rival] },
  target,
});

function effect(learner: string, rows: number, target: number): Race {
  const runs = rows > 10_000 ? 1 : 3;
  return {
    name: `${learner}-${rows}`,
    label: `${learner}, n = ${whole(rows)}`,
    job: `\`effect\` with \`${learner}\`, ${whole(rows)} × 12`,
    trial: { data: { kind: 'confounded', rows, inputs: 12 }, learner, untimed: runs, runs },
    against: 'LightGBM, doubly robust',
    peer: { ...python('lightgbm'), script: 'lightgbm_dr.py', runs, args: [] },
    target,
  };
}

const races: Race[] = [
  effect('auto', 200_000, 3),
  effect('auto', 2000, 0.5),
  effect('quick', 2000, 1),
  sequence('lasso', 100_000, 'lasso-plain-logit', 8),
  sequence('forest', 2000, 'forest', 5),
  {
    name: 'fixest',
    label: 'fixed effects, fixest',
    job: '`ols` with firm and year effects, n = 500,000',
    trial: { data: { kind: 'firms', rows: 500_000 }, learner: 'ols', untimed: 1, runs: 3 },
    against: '`feols` of fixest',
    peer: { language: 'R', libraries: ['fixest'], script: 'fixest.R', runs: 3, args: [] },
    target: 0.2,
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
  const verdict = { goal: times(target), met: ratio >= target };
  return {
    lines: [{ section: 'peers', cells, speedUp: { label, ratio }, target: verdict }],
    versions: installation.versions,
  };
}

export function raceBenchmarks(chosen = races): Benchmark[] {
  const known = new Map<string, Timing>();
  return chosen.map((race) => ({ name: race.name, measure: () => measure(race, known) }));
}
