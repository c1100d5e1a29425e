import { cpus } from 'node:os';
import { type Section, SECTIONS } from '../cells';
import { alarmsSection } from './alarms';
import { peersSection, setsSection, worldsSection } from './contests';
import { appendixSection, modelsSection, stressSection } from './designs';
import { type Entry, rowsOf } from './entry';
import { blocks, code } from './format';
import { jointSection } from './joint';
import { minwageSection } from './minwage';
import { plotOverview } from './overview';
import { paperSection } from './paper';
import type { Illustrated } from './plot';
import { nullTestSection, plantedSection, seedSection } from './real';
import { smallSection } from './small';
import { weakSection } from './weak';

/** The plot's address, from the page's folder. */
export const PLOT = 'public/accuracy.svg';

const introduction = `<!-- Written by \`npm run accuracy\`. Edit apps/bench/src/accuracy, not this file. -->

# Accuracy

How close the estimates come to known truths, and how often their 95% intervals cover them. \`auto\` is the
default learner. [Where we are weak](#where-we-are-weak) gathers the poor results, and [Method](#method)
explains the figures.`;

const figure = `![Coverage of the default learner and the oracle on random worlds, and the errors of grf and dbarts over the default's. The tables below have the figures.](${PLOT})

Whiskers reach two Monte Carlo standard errors each way. A family with several estimates shows its first.`;

const method = `## Method

A run draws data whose true effect is known, and estimates it as a user would. _Coverage_ is the share of runs
whose 95% interval holds the truth, _length_ is that interval's mean length, and _RMSE_ is the root mean square
error. A run that fails is listed, and counts as an interval that does not cover. A figure after ± is a Monte
Carlo standard error: with 100 runs it is about 0.02 for a coverage and 7% of an RMSE, so smaller differences
mean nothing. [Simulation](./simulate.md) defines the designs, and shows how to run one of your own.`;

const reproducing = (): string => `### Reproduce this page

\`\`\`sh
npm run accuracy                                      # run what the cache lacks, and print the figures
npm run accuracy -- --section planted --method auto   # only these; also --design and --n
npm run accuracy -- --design world-scores --runs 20   # stop at 20 runs
npm run accuracy -- --refresh                         # redo the cells that the code has changed
npm run accuracy -- --render                          # renew the page's rows that the cache has runs for
\`\`\`

The sections are ${SECTIONS.map(code).join(', ')}.
\`apps/bench/README.md\` has the other flags, and the public data that \`RIESZ_DATA\` must hold. Runs are kept,
so the command can be stopped and resumed. These figures are from seed 1, but for the random worlds,
on Node ${process.versions.node} and ${cpus()[0]?.model.trim() ?? process.arch}.`;

/** Other pages link to the headings, so one stays even when it has no figures. */
const headed = (title: string, body: string, sections: string): string =>
  blocks(
    `## ${title}`,
    body ||
      `Not measured for this version. \`npm run accuracy -- --section ${sections}\` measures it.`,
  );

/** The accuracy page, from the entries of its cells. */
export function page(all: readonly Entry[]): Illustrated {
  function section(title: string, name: Section, write: (entries: Entry[]) => string): string {
    const own = all.filter((entry) => entry.section === name);
    const isEmpty = [...rowsOf(own), ...rowsOf(own, 'second')].length === 0;
    return headed(title, isEmpty ? '' : write(own), name);
  }
  const plot = plotOverview(all);
  const text = blocks(
    introduction,
    plot ? figure : '',
    section('Planted treatments', 'planted', plantedSection),
    section('A/A tests', 'aa', nullTestSection),
    section('Spread over seeds', 'seeds', seedSection),
    section('Random worlds', 'worlds', worldsSection),
    section('Public benchmarks', 'sets', setsSection),
    headed('Against grf and dbarts', peersSection(all), 'worlds,sets'),
    '## Where we are weak',
    weakSection(all),
    headed('The warning of remaining bias', alarmsSection(all), 'worlds'),
    section("The paper's designs", 'paper', paperSection),
    section('Each model', 'models', modelsSection),
    section('Moments, quantiles and instruments', 'appendix', appendixSection),
    section('Few effective units', 'small', smallSection),
    section('Harder designs', 'stress', stressSection),
    section('Bands and targeting', 'joint', jointSection),
    section('The minimum wage', 'minwage', minwageSection),
    method,
    reproducing(),
  );
  return { text: `${text}\n`, plot };
}
