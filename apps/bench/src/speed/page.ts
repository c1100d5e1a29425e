import { blocks, bullets, code, NONE, table } from '../accuracy/page/format';
import { type Illustrated, plotDots } from '../accuracy/page/plot';
import { type Line, type Section, times } from './benchmark';
import type { Entry, Records } from './records';

/** The plot's address, from the page's folder. */
export const PLOT = 'public/speed.svg';

/** A speed-up under this is listed as a weakness. */
const SLIGHT = 1.5;

const PEERS = `Both sides get the same numbers and one thread; [Method](#method) says what each computes. A study's answer
estimates −2 for two periods, and otherwise 1. A single learner's is its root mean square error on new
rows, where 1 is perfect.`;

const TIMING = `The peers run with \`OMP_NUM_THREADS=1\`, and Riesz with \`node --single-threaded\`, which puts its compiler and
garbage collector on that thread too. Times are processor time, and leave out starting up and reading the data.
Each is a median of 3 to 7 runs after a warm-up, or one run where that takes over five seconds. The machine is
virtual and shared, and the same job's time varies by up to a third from one hour to the next.`;

const SIDES = [
  '**`effect`** has 12 correlated covariates, of which a wave, a product, a bend, a jump and a line drive both the treatment and the outcome. Riesz runs all of `runStudy`, with its checks and diagnostics. The peer (`apps/bench/peers/lightgbm_dr.py`) has five folds, with a regression and a propensity in each, stopped early, and no diagnostics.',
  '**Two periods** is the linear design of [the paper](https://arxiv.org/abs/2203.13887), with four folds. The peer is a sequentially doubly robust estimator written with scikit-learn (`apps/bench/peers/manual_dr.py`): two regressions and two propensities a fold.',
  '**Fixed effects** are for 25,000 firms in 20 years, with three covariates and errors clustered by firm. Riesz takes them through its general engine: two regressions, their representers, a small-sample correction and the diagnostics.',
  '**Study learners** have their default options. The peer has `LassoCV` with five folds and an untuned logit, or forests of 100 trees with leaves of 5 on 45% of the rows. Our [forest](./learners/others.md#forest) has fewer trees and corrects a lasso, so these rows compare estimators, not two implementations of one.',
  '**The event study** has four cohorts, three covariates and controls that are not yet treated. Riesz searches each of its 44 cells for terms under `auto`, and computes every average, band and diagnostic. did fits once with its doubly robust default and analytic errors, and computes the event study and the simple average.',
  '**The lasso** has ten folds on both sides. glmnet fits its default path of up to 100 penalties; ours has up to 44, and stops once the held-out loss has risen.',
  '**Boosting** has a rate of 0.1, 256 bins, no subsampling and no early stopping on both sides. Binning is timed.',
  '**A network step** is a thousandth of a fit of 1,000 steps, with shuffling, ELU units, Adam and single precision on both sides. PyTorch runs eagerly with its default Adam; ours also decays, shrinks and averages the weights.',
];

const PROFILE = table(
  [
    'Job',
    'Search',
    'Fits and weights',
    'Checks of the data',
    'Corrections and diagnostics',
    'What bounds it',
  ],
  [
    [
      '`effect` with `auto`, 200,000 × 12',
      '45%',
      '40%',
      '0%',
      '10%',
      "The weights have about 850 features, and take a dozen passes over them at the speed of the processor's cache",
    ],
    [
      '`did` with `auto`',
      '45%',
      '25%',
      '5%',
      '20%',
      'Each of 44 cells searches its outcome for curves, scores and boxes. That alone takes twice as long as the peer, which fits lines',
    ],
    [
      'two periods with `lasso`',
      NONE,
      '35%',
      '15%',
      '40%',
      'The fits alone are about 8 times as fast as the peer. Diagnostics take 0.1 s however quick the fits are; with corrections they are 25% at a million rows',
    ],
    [
      'fixed effects',
      NONE,
      '55%',
      '15%',
      '20%',
      "Each regression is solved three times, as any learner's would be, and the coefficient by Newton's method on all rows",
    ],
  ],
);

const sections: Record<Section, { title: string; about: string; header: string[] }> = {
  peers: {
    title: 'Against Python and R',
    about: PEERS,
    header: ['Job', 'Riesz', 'Peer', 'Its time', 'Answers, ours / its', 'Speed-up'],
  },
  'follow-up': {
    title: 'Long follow-up, and lmtp',
    about: `[Sequences](./models/sequence.md) with the defaults: processor time of one run on one thread, with no
warm-up. The peer is \`lmtp_sdr()\` with five folds and its default learner, \`SL.glm\`; it estimates the last period alone, where
Riesz gives the whole curve. \`haartdat\` is from R's ipw package, with the policies "never" and "start below 18.7"; its answer
is the risk under the first. The other two files, whose rows appear once measured, are lmtp's. Save them as CSV in the folder that \`RIESZ_DATA\` names.`,
    header: ['Study', 'Riesz', 'Answer (s.e.)', 'lmtp', 'Its answer (s.e.)'],
  },
  growth: {
    title: 'Ten times the rows',
    about: `Whole studies of the linear design with four folds, each in a new process with \`threads: 1\` and no Node flags. Memory
is that process's peak resident size, with Node and the data. Time is processor time after a warm-up
on small data. \`auto\` has seven more columns of noise.`,
    header: ['Learner', 'Rows', 'Time', 'Memory'],
  },
  width: {
    title: 'Ten times the covariates, the arms or the periods',
    about:
      'The default on the data of `effect`, or on a `sequence` with one split, measured in the same way. Each period conditions on the whole history, so ten times the periods are a hundred times the values. [Limits](./reference/formulas.md#limits) has the most that a study may have.',
    header: ['What grows', 'Time'],
  },
  large: {
    title: 'Large studies',
    about: `One run each, measured in the same way; \`auto\` has no warm-up. The panel has 19 cohorts, three fixed
and two time-varying covariates, and five folds; every effect and placebo cell is estimated. Beside its columns,
a large study keeps its predictions, weights and influence values for each row, and needs about as much again while it scores them.`,
    header: ['Study', 'Time', 'Memory'],
  },
  threads: {
    title: 'Threads',
    about: `Time on the clock, with starting the [threads](./parallel.md). A long job runs once in a new
process, or as the third study of a service that keeps its threads. The short one is a median of 101 warm runs, and shows what the default number of threads costs it.

A run on one thread already uses part of a second core, to compile and to collect garbage: the cores that it used are in brackets.
Each further thread compiles the code again. So a job gains less if it lasts only seconds.

The last two columns come from timing every task on one thread, and leave out that compiling. The serial share is what no number of cores
would shorten: the [longest search](./parallel.md#the-search), one block, and the checks, scores and diagnostics. The figure for 16 cores is computed, not measured.`,
    header: [
      'Study',
      'One thread',
      'More threads',
      'Estimates',
      'Speed-up',
      'Serial share',
      'On 16 cores',
    ],
  },
  start: {
    title: 'Cold start',
    about: `Time on the clock for the built \`riesz run\` to start, read the linear design's data, fit and print:
a median of nine runs. Most of the rest goes to loading code and running it before it is optimised.`,
    header: ['Study', 'Time', 'Of which Node alone'],
  },
};

function tables(lines: readonly Line[]): string[] {
  return Object.entries(sections).flatMap(([name, { title, about, header }]) => {
    const rows = lines.filter(({ section }) => section === name).map(({ cells }) => cells);
    return rows.length === 0 ? [] : [`## ${title}`, about, table(header, rows)];
  });
}

function plotRaces(lines: readonly Line[]): string | undefined {
  const rows = lines.flatMap(({ section, speedUp }) =>
    speedUp && section !== 'threads'
      ? [{ label: speedUp.label, dots: [{ series: 'Riesz', value: speedUp.ratio }] }]
      : [],
  );
  const title = "The peer's time over ours (right: ours is less)";
  return plotDots([{ title, rows, reference: 1, scale: 'ratio' }], ['Riesz']);
}

function listWeaknesses(lines: readonly Line[]): string[] {
  return lines.flatMap(({ section, cells: [job, time], speedUp }) => {
    if (section === 'start')
      return `${job}: even so small a study takes ${time} from the command line.`;
    if (!speedUp || speedUp.ratio >= SLIGHT) return [];
    const [own, other] =
      section === 'threads' ? ['two threads are', 'one'] : ['Riesz is', 'the peer'];
    return speedUp.ratio < 1
      ? `${job}: ${own} slower than ${other}, at ${times(speedUp.ratio)} the speed.`
      : `${job}: ${own} only ${times(speedUp.ratio)} as fast as ${other}.`;
  });
}

/** One item for each day and machine that the figures come from. */
function origins(entries: readonly [string, Entry][]): string[] {
  const placeOf = ({ date, machine }: Entry): string => `${date}, on ${machine}`;
  const places = [...new Set(entries.map(([, entry]) => placeOf(entry)))];
  return places.map((place) => {
    const own = entries.filter(([, entry]) => placeOf(entry) === place);
    const versions = [...new Set(own.flatMap(([, entry]) => entry.versions ?? []))];
    const which = places.length > 1 ? own.map(([name]) => code(name)).join(', ') : 'All figures';
    return `${which}: ${place}; ${versions.join(', ')}.`;
  });
}

/** The page, with the benchmarks in the order of `names`. */
export function page(names: readonly string[], records: Records): Illustrated {
  const entries = names.flatMap((name): [string, Entry][] => {
    const entry = records[name];
    return entry ? [[name, entry]] : [];
  });
  const lines = entries.flatMap(([, entry]) => entry.lines);
  const plot = plotRaces(lines);
  const text = blocks(
    '<!-- Written by `npm run speed`. Edit apps/bench/src/speed, not this file. -->',
    '# Speed',
    `How long Riesz takes, beside the Python and R tools that do the same jobs. \`auto\` is the default learner.
[Accuracy](./accuracy.md) has the errors of the same learners.`,
    plot
      ? `![How many times as fast as its peer Riesz is at each job. The tables below have the figures.](${PLOT})`
      : '',
    ...tables(lines),
    '## Where we are weak',
    `The default learner spends time to make its intervals cover. For a first look at large data, name
\`quick\` or \`lasso\` as the [learner](./learners/index.md). Below is every speed-up on this page that is under ${times(SLIGHT)},
and any cold start that was measured.`,
    bullets(listWeaknesses(lines)),
    '### Where the time goes',
    'Shares of processor time under `node --cpu-prof`, to the nearest 5%. Most of the rest is garbage collection.',
    PROFILE,
    '## Method',
    TIMING,
    bullets(SIDES),
    '### Hardware and versions',
    bullets(origins(entries)),
    '### Reproduce this page',
    `\`\`\`sh
sudo apt-get install python3-sklearn python3-pandas python3-xgboost python3-torch r-cran-glmnet
pip install lightgbm
Rscript -e 'install.packages(c("did", "fixest", "lmtp"))'
npm run setup
npm run speed                        # everything, on an otherwise idle machine
npm run speed -- --only glmnet,panel # these, and the others keep their last figures
\`\`\``,
    `The names are ${names.map(code).join(', ')}. \`RIESZ_PYTHON\` names a Python to use in place of \`python3\`.`,
  );
  return { text: `${text}\n`, plot };
}
