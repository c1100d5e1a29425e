import type { Band, Estimate, SavedResult } from '@riesz/inference';
import { range } from 'd3-array';
import { levelOf } from '../numbers';
import { intervalsOf } from '../tables/estimates';
import { domainOf, namedRows } from './axes';
import type { Chart, Drawing } from './chart';
import { intervalKeys } from './legend';
import { bar, dashed, dot, segment, whisker } from './marks';
import { colour } from './palette';

const ROWS_ON_A_PAGE = 36;

/** Estimates one above another, cut into charts that fit a page and share an axis. */
function forestCharts(
  { name, title }: Pick<Chart, 'name' | 'title'>,
  estimates: readonly Estimate[],
  result: SavedResult,
  band?: Band,
): Chart[] {
  const joint = intervalsOf(band);
  const ends = estimates.flatMap((own) => [own, joint.get(own.name) ?? own]);
  const domain = domainOf([0, ...ends.flatMap(({ lower, upper }) => [lower, upper])]);

  function draw(rows: readonly Estimate[], width: number): Drawing {
    const names = rows.map((row) => row.name);
    const { x, y, bottom, marks, height } = namedRows(names, { domain, title: 'Estimate' }, width);
    const points = rows.map(({ name: own, estimate, lower, upper }, i) => {
      const wide = joint.get(own);
      return [
        wide && bar([x(wide.lower), y[i]], [x(wide.upper), y[i]], colour.blue),
        whisker([x(lower), y[i]], [x(upper), y[i]], colour.blue),
        dot([x(estimate), y[i]], colour.blue),
      ];
    });
    return {
      marks: [marks, segment([x(0), 0], [x(0), bottom], colour.muted, dashed), points],
      height,
      keys: intervalKeys(levelOf(result), band !== undefined, colour.blue),
    };
  }

  const count = Math.ceil(estimates.length / ROWS_ON_A_PAGE);
  const size = Math.ceil(estimates.length / count);
  return range(count).map((part) => ({
    name,
    title: count > 1 ? `${title} (${part + 1} of ${count})` : title,
    draw: (width) => draw(estimates.slice(part * size, (part + 1) * size), width),
  }));
}

export const estimateCharts = (result: SavedResult): Chart[] =>
  forestCharts(
    { name: 'estimates', title: 'Estimates and their intervals' },
    result.estimates,
    result,
    result.simultaneous,
  );
