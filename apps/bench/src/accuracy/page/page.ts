import { cpus } from 'node:os';
import { SECTIONS } from '../cells';
import { alarmsSection } from './alarms';
import { setsSection, worldsSection } from './contests';
import type { Entry } from './entry';
import { blocks, code } from './format';
import { plotOverview } from './overview';
import type { Illustrated } from './plot';
import { nullTestSection, plantedSection } from './real';
import { headed, section } from './section';
import { weakSection } from './weak';

/** The plot's address, from the page's folder. */
export const PLOT = 'public/accuracy.svg';

const introduction = `<!-- Written by \`npm run accuracy\`. Edit apps/bench/src/accuracy, not this file. -->

# Accuracy

How close the estimates come to known truths, and how often their 95% intervals cover them. \`auto\` is the
default learner. [Where we are weak](#where-we-are-weak) gathers the poor results, and [Method](#method)
explains the figures.`;

const figure = `![Coverage of the default learner with planted treatments, and beside the oracle on random worlds. The tables below have the figures.](${PLOT})

Whiskers reach two Monte Carlo standard errors each way. A design with several estimates shows its first.`;

const method = `## Method

A run draws data whose true effect is known, and estimates it as a user would. _Coverage_ is the share of runs
whose 95% interval holds the truth, _length_ is that interval's mean length, and _RMSE_ is the root mean square
error. A run that fails is listed, and counts as an interval that does not cover. A figure after ± is a Monte
Carlo standard error: with 100 runs it is about 0.02 for a coverage and 7% of an RMSE, so smaller differences
mean nothing. [Simulation](./simulate.md) defines the designs, and shows how to run one of your own.`;

const reproducing = (): string => `### The other tables

The benchmark writes the rest to \`apps/bench/tables.md\`: each model on designs of our own, the paper's simulations
and its minimum wage, few effective units, bands and targeting, the spread over seeds, the other learners, grf and dbarts,
and the warnings that all these runs raised.

### Reproduce this page

\`\`\`sh
npm run accuracy                                      # run what the cache lacks, and print the figures
npm run accuracy -- --section planted --method auto   # only these; also --design and --n
npm run accuracy -- --design world-scores --runs 20   # stop at 20 runs
npm run accuracy -- --refresh                         # redo the cells that the code has changed
npm run accuracy -- --render                          # renew the page's rows that the cache has runs for
\`\`\`

The sections are ${SECTIONS.map(code).join(', ')}.
\`apps/bench/README.md\` has the other flags, and the public data that \`RIESZ_DATA\` must hold. Runs are kept,
so the command can be stopped and resumed. We develop on other draws, but from these same families and pools,
so they are no test on a new kind of data. These figures are from Node ${process.versions.node} and ${cpus()[0]?.model.trim() ?? process.arch}.`;

/** The accuracy page, from the entries of its cells. */
export function page(all: readonly Entry[]): Illustrated {
  const [plot, defaults] = [plotOverview(all), all.filter(({ method }) => method === 'auto')];
  const text = blocks(
    introduction,
    plot ? figure : '',
    section(all, 'Planted treatments', 'planted', plantedSection),
    section(all, 'A/A tests', 'aa', nullTestSection),
    section(all, 'Random worlds', 'worlds', worldsSection),
    section(all, 'Public benchmarks', 'sets', setsSection),
    '## Where we are weak',
    weakSection(defaults),
    headed('The warning of remaining bias', alarmsSection(all), 'worlds'),
    method,
    reproducing(),
  );
  return { text: `${text}\n`, plot };
}
