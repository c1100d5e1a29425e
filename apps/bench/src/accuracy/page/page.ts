import { cpus } from 'node:os';
import type { Measured } from '../cache';
import { isPeer, type Section, SECTIONS } from '../cells';
import { peersSection, setsSection, worldsSection } from './contests';
import { appendixSection, modelsSection, stressSection } from './designs';
import { blocks, code } from './format';
import { jointSection } from './joint';
import { minwageSection } from './minwage';
import { plotOverview } from './overview';
import { paperSection } from './paper';
import type { Illustrated } from './plot';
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
Carlo standard error: with 200 runs it is about 0.015 for a coverage and 5% of an RMSE, so smaller differences
mean nothing. [Simulation](./simulate.md) defines the designs, and shows how to run one of your own.`;

const reproducing = (): string => `### Reproduce this page

\`\`\`sh
npm run accuracy                                    # run what the cache lacks, and write the page
npm run accuracy -- --section paper --method lasso  # only these; also --design and --n
npm run accuracy -- --refresh                       # redo the cells that the code has changed
npm run accuracy -- --method forest --redo          # redo these in any case
npm run accuracy -- --share 0.1                     # stop at a tenth of the runs
npm run accuracy -- --render                        # write the page from the cache, and run nothing
\`\`\`

The sections are ${SECTIONS.map(code).join(', ')}. The folder that
\`RIESZ_DATA\` names holds the data of \`minwage\`, as \`minwage.csv\`, and of \`sets\`, as
\`apps/bench/README.md\` describes. Runs are kept in
\`apps/bench/.cache/accuracy\`, so the command can be stopped and resumed. It first repeats one run of
each cached cell, and adds nothing to a cell whose answer has changed. These figures are from seed 1, but for the random worlds,
on Node ${process.versions.node} and ${cpus()[0]?.model.trim() ?? process.arch}.`;

/** Other pages link to the headings, so one stays even when it has no figures. */
const headed = (title: string, body: string, sections: string): string =>
  blocks(
    `## ${title}`,
    body ||
      `Not measured for this version. \`npm run accuracy -- --section ${sections}\` measures it.`,
  );

/** The accuracy page, from the cells that have runs and the cache's fits to the minimum wage. */
export function page(all: readonly Measured[], cache: string): Illustrated {
  function section(title: string, name: Section, write: (cells: Measured[]) => string): string {
    const own = all.filter(({ cell }) => cell.section === name);
    return headed(title, own.every(({ cell }) => isPeer(cell)) ? '' : write(own), name);
  }
  const plot = plotOverview(all);
  const text = blocks(
    introduction,
    plot ? figure : '',
    section('Random worlds', 'worlds', worldsSection),
    section('Public benchmarks', 'sets', setsSection),
    headed('Against grf and dbarts', peersSection(all), 'worlds,sets'),
    '## Where we are weak',
    weakSection(all),
    section("The paper's designs", 'paper', paperSection),
    section('Each model', 'models', modelsSection),
    section('Moments, quantiles and instruments', 'appendix', appendixSection),
    section('Few effective units', 'small', smallSection),
    section('Harder designs', 'stress', stressSection),
    section('Bands and targeting', 'joint', jointSection),
    headed('The minimum wage', minwageSection(cache), 'minwage'),
    method,
    reproducing(),
  );
  return { text: `${text}\n`, plot };
}
