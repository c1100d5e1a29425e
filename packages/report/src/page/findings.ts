import { counted } from '@riesz/core/messages';
import type { SavedResult } from '@riesz/inference';
import { narrate } from '../account/narrative';
import { selectEstimates } from '../account/selection';
import type { Block } from '../block';
import { type Content, markup } from '../markup';
import { levelOf } from '../numbers';
import { outline } from '../outline';
import { balanceCharts } from '../plots/balance';
import { sensitivityCharts } from '../plots/contours';
import { heterogeneityCharts } from '../plots/heterogeneity';
import { mainCharts } from '../plots/plots';
import { groupCharts } from '../plots/subgroups';
import { block, figure, firstOf, folded, note, type Section, subheading } from './blocks';

const MOST_CONTOURS = 24;

export function answer(result: SavedResult): Content {
  // A negative number keeps its sign on its own line.
  const sentences = narrate(result).answer.map((text) =>
    text.replace(/(?<=(?:is|CI|to) )-(?=\d)/g, '−'),
  );
  return markup`<div class="answer">${sentences.map((text) => markup`<p>${text}</p>`)}</div>\n`;
}

export function warnings({ warnings: all }: SavedResult): Section[] {
  const items = all.map(
    ({ code, message }) => markup`<p class="warning"><b>${code}</b> ${message}</p>\n`,
  );
  return all.length === 0 ? [] : [{ title: 'Warnings', body: firstOf(items, 6, 'warning') }];
}

function contours(result: SavedResult): Content {
  const { leads } = selectEstimates(result);
  const names = result.sensitivity?.estimates.map(({ name }) => name) ?? [];
  // Averages and contrasts come after their parts, and are what a reader came for.
  const order = [...names.keys()].reverse().sort((a, b) => +leads(names[b]) - +leads(names[a]));
  const all = sensitivityCharts(result);
  const charts = all.length === names.length ? order.map((j) => all[j]) : all;
  return [
    firstOf(charts.slice(0, MOST_CONTOURS).map(figure), 1, 'contour plot'),
    charts.length > MOST_CONTOURS &&
      note(`The flag --plots writes all ${counted(charts.length, 'contour plot')}.`),
  ];
}

/** The sections that hold the findings, each with its plot before its tables. */
export function findings(result: SavedResult): Section[] {
  const blocks = outline(result).map((own) => (own.isOpen ? { ...own, isDetail: false } : own));
  const section = (
    topic: Block['topic'],
    title: string,
    plots: Content,
    after?: Content,
  ): Section[] => {
    const own = blocks.filter((each) => each.topic === topic);
    const tables = own.map((each) => [
      each.title && each.title !== title && !each.isDetail && subheading(each.title),
      block(each),
    ]);
    return own.length > 0 ? [{ title, body: [plots, tables, after] }] : [];
  };
  const [main, ...others] = mainCharts(result).map(figure);
  const bands =
    result.curves.some(({ band }) => band) &&
    note(
      `A band in the plot covers all the points of its curve at once, with probability ${levelOf(result)}.`,
    );
  const more = others.length > 0 && folded(counted(others.length, 'more plot'), others);
  return [
    ...section('estimates', 'Estimates', [main, bands], more),
    ...section('groups', 'Groups', groupCharts(result).map(figure)),
    ...section('projections', 'Projections', undefined),
    ...section('heterogeneity', 'Heterogeneity', heterogeneityCharts(result).map(figure)),
    ...section('sensitivity', 'Sensitivity', undefined, contours(result)),
    ...section(
      'balance',
      'Balance',
      undefined,
      firstOf(balanceCharts(result).map(figure), 1, 'plot'),
    ),
  ];
}

export function methods(result: SavedResult): Section[] {
  const { assumptions, methods: paragraph } = narrate(result);
  const items = assumptions.map(
    ({ name, meaning }) => markup`<li><b>${name}.</b> ${meaning}</li>\n`,
  );
  return [
    {
      title: 'Assumptions',
      body: [
        note('The answer holds only if these do. The data cannot confirm them.'),
        markup`<ul>${items}</ul>\n`,
      ],
    },
    {
      title: 'Methods',
      body: [
        note('A paragraph to paste into a paper. A click selects it.'),
        markup`<p class="methods">${paragraph}</p>\n`,
      ],
    },
  ];
}

export function sample(result: SavedResult): Section[] {
  const own = outline(result).filter(({ topic }) => topic === 'sample');
  const body = own.map((each) => block({ ...each, isDetail: each.title !== 'Dropped' }));
  return own.length > 0 ? [{ title: 'Sample', body }] : [];
}
