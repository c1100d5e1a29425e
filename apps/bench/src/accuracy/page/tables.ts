import { peersSection } from './contests';
import { appendixSection, modelsSection, stressSection } from './designs';
import type { Entry } from './entry';
import { blocks } from './format';
import { jointSection } from './joint';
import { minwageSection } from './minwage';
import { paperSection } from './paper';
import { seedSection } from './real';
import { headed, section } from './section';
import { smallSection } from './small';
import { formatTroubles } from './troubles';
import { weakSection } from './weak';

const introduction = `<!-- Written by \`npm run accuracy\`. Edit src/accuracy, not this file. -->

# Accuracy: the other tables

[The manual's page](./accuracy.md) has the main results, and explains the figures.`;

/** What the accuracy page leaves out. Its links are to the manual. */
export function tables(all: readonly Entry[]): string {
  const text = blocks(
    introduction,
    section(all, 'Each model', 'models', modelsSection),
    section(all, 'Moments, quantiles and instruments', 'appendix', appendixSection),
    section(all, "The paper's designs", 'paper', paperSection),
    section(all, 'The minimum wage', 'minwage', minwageSection),
    section(all, 'Few effective units', 'small', smallSection),
    section(all, 'Bands and targeting', 'joint', jointSection),
    section(all, 'Spread over seeds', 'seeds', seedSection),
    section(all, 'Harder designs', 'stress', stressSection),
    headed('Against grf and dbarts', peersSection(all), 'worlds,sets'),
    '## Where the other learners are weak',
    weakSection(all.filter(({ method }) => method !== 'auto')),
    '## Tests, failures and warnings',
    formatTroubles(all),
  );
  return `${text.replaceAll('](./', '](../../docs/')}\n`;
}
