import {
  baselinesOf,
  type Design,
  designGroups,
  type SimulateOptions,
  type WorldFamily,
  worldFamilies,
} from '@riesz/simulate';
import { PEERS, withPeers } from './contests/peers';
import { type PublicSet, publicSets, toFamily } from './contests/sets';
import { NULL_TEST_ROWS, nullTests } from './real/null-tests';
import { plantedFamilies } from './real/planted';
import { smallFiles } from './real/small-files';

export const SECTIONS = [
  'planted',
  'aa',
  'seeds',
  'worlds',
  'sets',
  'paper',
  'stress',
  'models',
  'appendix',
  'joint',
  'small',
  'minwage',
] as const;
export const LEARNERS = ['auto', 'lasso', 'forest', 'net'] as const;
export const SIZES = [500, 1000, 2000] as const;

export type Section = (typeof SECTIONS)[number];

/** One method on one design at one sample size. */
export interface Cell {
  section: Section;
  /** The learner or the baseline. */
  method: string;
  /** What else sets it apart from the section's other cells. */
  variant?: string;
  design: string;
  n: number;
  runs: number;
  options: Partial<Pick<SimulateOptions, 'study' | 'baseline' | 'seed' | 'design'>>;
}

const cellOf =
  (optionsOf: (method: string) => Cell['options']) =>
  (section: Section, design: string, method: string, n: number, runs: number): Cell => ({
    section,
    method,
    design,
    n,
    runs,
    options: optionsOf(method),
  });

// `auto` is what a study gets when it names no learner.
const learning = cellOf((learner) => (learner === 'auto' ? {} : { study: { learner } }));
const rival = cellOf((baseline) => ({ baseline }));

function paperCells(design: Design): Cell[] {
  const baselines = baselinesOf(design).filter((name) => name !== 'naive');
  return SIZES.flatMap((n) => [
    // Forests and networks are slow, and so run at one size.
    ...(n === 1000 ? LEARNERS : ['auto', 'lasso']).map((learner) =>
      learning('paper', design.name, learner, n, 200),
    ),
    ...baselines.map((baseline) => rival('paper', design.name, baseline, n, 200)),
  ]);
}

const stressCells = ({ name }: Design): Cell[] => [
  ...LEARNERS.map((learner) => learning('stress', name, learner, 1000, 200)),
  rival('stress', name, 'oracle', 1000, 200),
  rival('stress', name, 'naive', 1000, 200),
];

const defaultCells = (section: 'models' | 'appendix'): Cell[] =>
  designGroups[section].flatMap(({ name, naive }) => [
    learning(section, name, 'auto', 2000, 200),
    ...(naive ? [rival(section, name, 'naive', 2000, 200)] : []),
  ]);

const jointCells: Cell[] = [
  { ...learning('joint', 'staggered', 'lasso', 1000, 300), variant: 'bands' },
  ...['linear', 'did-trend'].flatMap((design) =>
    ['debiased', 'targeted'].map((method) => ({
      ...learning('joint', design, 'lasso', 1000, 300),
      variant: method,
      options: { study: { learner: 'lasso', method } },
    })),
  ),
];

const SMALL_SIZES: Record<string, number> = { 'rare-events': 800, 'ten-placebos': 225 };

/** In the sample and cross-fitted, since leverage works differently in the two. Without covariates they agree. */
const smallCells = ({ name, study }: Design): Cell[] =>
  ('covariates' in study || 'instruments' in study ? [1, 5] : [1]).map((folds) => ({
    ...learning('small', name, 'ols', SMALL_SIZES[name] ?? 180, 500),
    variant: `folds-${folds}`,
    options: { study: { learner: 'ols', folds } },
  }));

export const needsData = ({ section }: Cell): boolean =>
  ['planted', 'aa', 'seeds', 'sets'].includes(section);

export const isPeer = ({ method }: Cell): boolean => PEERS.some((peer) => peer === method);

/** The peers are slow, and so have few runs. */
const peerCells = (section: Section, family: WorldFamily, n: number, runs: number): Cell[] =>
  PEERS.map((baseline) => ({
    ...rival(section, family.name, baseline, n, runs),
    options: { baseline, design: withPeers(family) },
  }));

/** The runs at each size, by family. */
const WORLD_RUNS: Record<string, Record<number, number>> = {
  'world-effect': { 500: 200, 1000: 200, 4000: 200, 100_000: 20 },
  'world-sequence-2': { 1000: 200, 4000: 200 },
  'world-sequence-3': { 2000: 200 },
  'world-sequence-4': { 4000: 200 },
  'world-scores': { 2000: 100, 50_000: 8 },
  'world-trees': { 2000: 100, 50_000: 8 },
  'world-network': { 2000: 100, 50_000: 8 },
  'world-wide-100': { 60: 100 },
  'world-wide-400': { 200: 100 },
};

/** Methods are developed on the worlds of seed 1. */
const REPORTING_SEED = 2;

const worldCells = (family: WorldFamily): Cell[] =>
  Object.entries(WORLD_RUNS[family.name] ?? { 1000: 200 })
    .flatMap(([n, runs]) => [
      learning('worlds', family.name, 'auto', +n, runs),
      rival('worlds', family.name, 'oracle', +n, runs),
      ...(+n === 500 ? peerCells('worlds', family, +n, 40) : []),
    ])
    .map((cell) => ({ ...cell, options: { ...cell.options, seed: REPORTING_SEED } }));

function setCells(set: PublicSet): Cell[] {
  const design = toFamily(set);
  const cell = learning('sets', set.name, 'auto', set.rows, set.ids.length);
  const sample = { design, study: { population: 'sample' } };
  return [
    { ...cell, options: { design } },
    ...(set.name === 'acic2016' ? [{ ...cell, variant: 'sample', options: sample }] : []),
    ...peerCells('sets', design, set.rows, set.rows < 1000 ? 20 : 4),
  ];
}

/** The default and any baselines, on a design that the package does not ship. */
const realCells = (
  section: Section,
  design: Design | WorldFamily,
  n: number,
  runs: number,
): Cell[] =>
  [
    learning(section, design.name, 'auto', n, runs),
    ...('generate' in design ? baselinesOf(design) : []).map((baseline) =>
      rival(section, design.name, baseline, n, runs),
    ),
  ].map((cell) => ({ ...cell, options: { ...cell.options, design } }));

export const PLANTED_ROWS = 1500;

/** Every simulation on the accuracy page. */
export const cells: readonly Cell[] = [
  ...plantedFamilies.flatMap((family) => realCells('planted', family, PLANTED_ROWS, 100)),
  ...nullTests.flatMap((design) => realCells('aa', design, NULL_TEST_ROWS, 200)),
  ...smallFiles.flatMap((file) => realCells('seeds', file, file.units, 10)),
  ...worldFamilies.flatMap(worldCells),
  ...publicSets.flatMap(setCells),
  ...designGroups.paper.flatMap(paperCells),
  ...designGroups.stress.flatMap(stressCells),
  ...defaultCells('models'),
  ...defaultCells('appendix'),
  ...jointCells,
  ...designGroups.small.flatMap(smallCells),
];

export const titleOf = ({ design, n, method, variant }: Cell): string =>
  [design, n, method, ...(variant ? [variant] : [])].join('.');
