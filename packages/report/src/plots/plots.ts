import { checkOptions, rules } from '@riesz/core';
import { type SavedResult, titleOf } from '@riesz/inference';
import { selectEstimates } from '../account/selection';
import { balanceCharts } from './balance';
import { type Chart, standaloneSvg } from './chart';
import { sensitivityCharts } from './contours';
import { curveCharts } from './curves';
import { estimateCharts } from './forest';
import { graphChart } from './graph';
import { type Representer, representerCharts, representersOf } from './representers';
import { heterogeneityCharts } from './heterogeneity';
import { groupCharts } from './subgroups';
import { variantCharts } from './variants';

export interface Plot {
  /** Unique within a result, and safe as a file's name on any system. */
  name: string;
  title: string;
  svg: string;
}

export interface PlotOptions {
  /** In pixels, without the margins: 640 by default, and about 320 for a phone or a narrow column. */
  width?: number;
}

const slugOf = (name: string): string =>
  name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replaceAll('=-', '-minus-')
    .replace(/[^a-z\d]+/g, '-')
    .slice(0, 100)
    .replace(/^-|-$/g, '');

const MANY_REPRESENTERS = 24;

/** The horizons of a long curve share their weights, which are then drawn once. */
function distinct(all: readonly Representer[]): readonly Representer[] {
  if (all.length <= MANY_REPRESENTERS) return all;
  const keys = all.map(({ weights, balance }) => JSON.stringify([weights, balance]));
  return all.filter((_, k) => keys.indexOf(keys[k]) === k);
}

/** The curves, or else the estimates of the main table. */
export function mainCharts(result: SavedResult): Chart[] {
  if (result.variants) return variantCharts(result);
  const curves = curveCharts(result);
  return curves.length > 0 ? curves : estimateCharts(result, selectEstimates(result).main);
}

function listCharts(result: SavedResult): Chart[] {
  if (result.variants) {
    const own = result.variants.flatMap((variant) =>
      listCharts(variant.result).map((chart) => ({
        ...chart,
        name: `${titleOf(variant)} ${chart.name}`,
        title: `${titleOf(variant)}: ${chart.title}`,
      })),
    );
    return [...variantCharts(result), ...own];
  }
  return [
    ...curveCharts(result),
    ...estimateCharts(result),
    ...groupCharts(result),
    ...heterogeneityCharts(result),
    graphChart(result),
    ...sensitivityCharts(result),
    ...balanceCharts(result),
    ...distinct(representersOf(result)).flatMap(representerCharts),
  ];
}

/** Every plot of a result as a standalone SVG, the most telling first. */
export function plotsOf(result: SavedResult, options: PlotOptions = {}): Plot[] {
  checkOptions('plotsOf', options, { width: rules.whole(280, 4000) });
  const { width = 640 } = options;
  const taken = new Set<string>();
  return listCharts(result).map((chart) => {
    const slug = slugOf(chart.name);
    let name = slug;
    for (let copy = 2; taken.has(name); copy++) name = `${slug}-${copy}`;
    taken.add(name);
    return { name, title: chart.title, svg: standaloneSvg(chart, width) };
  });
}
