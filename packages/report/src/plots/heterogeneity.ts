import type { Estimate, Heterogeneity, SavedResult } from '@riesz/inference';
import { levelOf, percent } from '../numbers';
import { namedRows } from './axes';
import type { Chart, Drawing } from './chart';
import { segment } from './marks';
import { colour } from './palette';
import { drawProfile } from './profile';
import type { Step } from './steps';

const MOST_COLUMNS = 10;

const toStep = ({ estimate, lower, upper }: Estimate, at: number): Step => ({
  at,
  value: estimate,
  interval: [lower, upper],
  band: [],
});

function drawGroups(result: SavedResult, own: Heterogeneity, width: number): Drawing {
  const steps = own.groups.map((group, k) => toStep(group, k + 1));
  return drawProfile(
    {
      steps,
      across: {
        title: 'Group of predicted effect, from the lowest (dashed: overall)',
        at: steps.map(({ at }) => at),
      },
      up: 'Estimated effect',
      level: levelOf(result),
      reference: result.estimates.find(({ name }) => name === own.estimate)?.estimate,
    },
    width,
  );
}

function drawTargeting(result: SavedResult, { targeting }: Heterogeneity, width: number): Drawing {
  const everyone = { at: 1, value: 0, interval: [0, 0], band: [] };
  return drawProfile(
    {
      steps: [...targeting.curve.map((point) => toStep(point, point.share)), everyone],
      across: { title: 'Share treated, most promising first', format: (share) => percent(share) },
      up: 'Gain over the average unit',
      level: levelOf(result),
      reference: 0,
    },
    width,
  );
}

function drawImportance({ importance }: Heterogeneity, width: number): Drawing {
  const shown = importance.slice(0, MOST_COLUMNS);
  const { x, y, marks, height } = namedRows(
    shown.map(({ column }) => column),
    {
      domain: [0, 1.05 * (shown[0].share || 1)],
      title: 'Share of the variation in predicted effects',
      format: (share) => percent(share),
    },
    width,
  );
  const bars = shown.map(({ share }, k) =>
    segment([x(0), y[k]], [x(share), y[k]], colour.blue, { 'stroke-width': 12 }),
  );
  return { marks: [marks, bars], height };
}

/** Columns are ranked only where the variation is real: otherwise they would rank noise. */
export function heterogeneityCharts(result: SavedResult): Chart[] {
  const own = result.heterogeneity;
  if (!own) return [];
  const charts: Chart[] = [
    {
      name: 'effect-groups',
      title: 'Effects by group of predicted effect',
      draw: (width) => drawGroups(result, own, width),
    },
    {
      name: 'targeting',
      title: 'Targeting curve',
      draw: (width) => drawTargeting(result, own, width),
    },
  ];
  const importance: Chart = {
    name: 'importance',
    title: 'The columns that matter most',
    draw: (width) => drawImportance(own, width),
  };
  return own.found && own.importance.length > 1 ? [...charts, importance] : charts;
}
