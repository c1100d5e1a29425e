import { plotsOf, reportHtml } from '@riesz/report';
import { readResult } from './results';

/** Each picture of the gallery: the recipe, and how the name of its plot begins. */
const pictures: Record<string, [recipe: string, plot: string]> = {
  'event-study': ['minwage', 'event-study'],
  incidence: ['pbc', 'incidence'],
  survival: ['survival', 'survival'],
  'dose-response': ['curve', 'dose-response'],
  estimates: ['jobs2', 'estimates'],
  sensitivity: ['sensitivity', 'sensitivity'],
  balance: ['pension401k', 'balance'],
  weights: ['pension401k', 'weights'],
};

function draw(recipe: string, plot: string, width?: number): string {
  const found = plotsOf(readResult(recipe), { width }).find(({ name }) => name.startsWith(plot));
  if (!found) throw new Error(`The recipe "${recipe}" has no plot "${plot}".`);
  return `${found.svg}\n`;
}

/** The files under docs/public that are made from saved results, by their paths. */
export const drawGallery = (): [path: string, text: string][] => [
  ['event-study.svg', draw('did', 'event-study')],
  ['sample-report.html', reportHtml(readResult('pension401k'))],
  ...Object.entries(pictures).map(([name, [recipe, plot]]): [string, string] => [
    `gallery/${name}.svg`,
    draw(recipe, plot, 320),
  ]),
];
