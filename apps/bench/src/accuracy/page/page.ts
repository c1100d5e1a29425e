import { cpus } from 'node:os';
import { type Measured, measured } from '../cache';
import { cells, isPeer, type Section, SECTIONS } from '../cells';
import { setsSection, worldsSection } from './contests';
import { appendixSection, modelsSection, stressSection } from './designs';
import { blocks, code, whole } from './format';
import { jointSection } from './joint';
import { minwageSection } from './minwage';
import { paperSection } from './paper';
import { smallSection } from './small';

const introduction = `<!-- Written by \`npm run accuracy\`. Edit apps/bench/src/accuracy, not this file. -->

# Accuracy

How close the estimates come to known truths, and how often their 95% intervals cover them.
[Simulation](./simulate.md) defines the designs and the measures. A figure after ± is a Monte Carlo
standard error: with 500 runs it is about 0.01 for a coverage and 3% of an RMSE. A target is _met_,
_close_ (short by less than two such errors, counting the paper's own for a limit on RMSE) or
**missed**. A run that fails is listed, and counts as an interval that does not cover.`;

const reproducing = (): string => `## Reproduce this page

\`\`\`sh
npm run accuracy                                    # run what the cache lacks, and write the page
npm run accuracy -- --section paper --method lasso  # only these; also --design and --n
npm run accuracy -- --refresh                       # redo the cells that the code has changed
npm run accuracy -- --method forest --redo          # redo these in any case
npm run accuracy -- --share 0.1                     # stop at a tenth of the runs
npm run accuracy -- --render                        # write the page from the cache
\`\`\`

The sections are ${SECTIONS.map(code).join(', ')}. The folder that
\`RIESZ_DATA\` names holds the data of \`minwage\`, as \`minwage.csv\`, and of \`sets\`, as
\`apps/bench/README.md\` describes. Runs are kept in
\`apps/bench/.cache/accuracy\`, so the command can be stopped and resumed. It first repeats one run of
each cached cell, and adds nothing to a cell whose answer has changed. These figures are from seed 1, but for the random worlds,
on Node ${process.versions.node} and ${cpus()[0]?.model.trim() ?? process.arch}.`;

function shortfall(all: readonly Measured[]): string {
  const planned = all.reduce((total, { cell }) => total + cell.runs, 0);
  const done = all.reduce((total, { summary }) => total + summary.runs, 0);
  if (done === planned) return '';
  return `This page holds ${whole(done)} of ${whole(planned)} planned runs. Each table gives its counts, and a dash
marks a cell without any.`;
}

/** The accuracy page, from whatever the cache holds. */
export async function page(cache: string): Promise<string> {
  const all = await Promise.all(cells.map((cell) => measured(cache, cell)));
  const of = (section: Section): Measured[] => all.filter(({ cell }) => cell.section === section);
  return `${blocks(
    introduction,
    shortfall(all.filter(({ cell }) => !isPeer(cell))),
    worldsSection(of('worlds')),
    setsSection(of('sets')),
    paperSection(of('paper')),
    stressSection(of('stress')),
    modelsSection(of('models')),
    appendixSection(of('appendix')),
    jointSection(of('joint')),
    smallSection(of('small')),
    minwageSection(cache),
    reproducing(),
  )}\n`;
}
