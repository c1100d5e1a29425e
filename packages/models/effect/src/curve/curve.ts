import {
  checkOptions,
  col,
  constant,
  custom,
  type Formula,
  type Frame,
  mean,
  type Model,
  positionsWhere,
  type Prepared,
  type Regression,
  regression,
  rules,
} from '@riesz/core';
import { shorten, sortFinite } from '@riesz/core/columns';
import { checkDose, checkRoles, chooseDoses, levelsRule } from '@riesz/core/model';
import { isBinary } from '../arms';
import { apartFrom, findMasses } from '../masses';
import { chooseBandwidth, takePilot } from './pilot';
import { countBetween, supportWarnings, windowTable } from './support';
import { findGrid, limitBandwidth, placeWindow, type Window } from './windows';
import { curveWords } from '../words/curve';

export interface CurveOptions {
  readonly outcome: string;
  /** A dose, a price or another number. */
  readonly treatment: string;
  readonly covariates?: readonly string[];
  /** The doses. By default, round ones from the 10th percentile to the 90th. */
  readonly at?: readonly number[];
  /** Half the width of the window of doses about each point. It is chosen from the data by default. */
  readonly bandwidth?: number;
}

const { about, required } = rules;

const curveRules = {
  outcome: required(about('The outcome', rules.column)),
  treatment: required(about('The continuous treatment', rules.column)),
  covariates: about('The confounders, all measured before the treatment', rules.columns),
  at: about(
    'The doses; by default, round ones from the 10th percentile to the 90th',
    levelsRule('doses', rules.number),
  ),
  bandwidth: about(
    'Half the width of the window of doses about each point; chosen from the data by default',
    rules.positive,
  ),
};

/**
 * Multiples of the golden ratio, which spread evenly over (−½, ½) in any run of rows. For doses on a
 * grid they take only so many `places`.
 */
const spreadEvenly = (length: number, places?: number): Float64Array =>
  new Float64Array(length).map((_, row) => {
    const share = (0.5 + 0.6180339887498949 * row) % 1;
    return (places ? (Math.floor(share * places) + 0.5) / places : share) - 0.5;
  });

/**
 * The parabola through the regression at three doses, one from each third of the window, read at the
 * window's own dose. Each row has its own offset, so that together they cover the window, and the
 * mean has a representer. A parabola follows the curvature that would bias a local line.
 */
function smooth(fit: Regression, treatment: string, offset: Formula, window: Window): Formula {
  const step = (window.high - window.low) / 3;
  const middle = (window.low + window.high) / 2;
  const [below, between, above] = [-1, 0, 1].map((k) =>
    fit.at({
      [treatment]: constant(shorten(middle + k * step, 12)).minus(offset.times(shorten(step, 12))),
    }),
  );
  const shift = Number(((window.dose - middle) / step).toFixed(10));
  const s = shift === 0 ? offset : offset.plus(shift);
  return below
    .times(s.times(s.minus(1)).over(2))
    .plus(between.times(constant(1).minus(s.pow(2))))
    .plus(above.times(s.times(s.plus(1)).over(2)));
}

function prepare(frame: Frame, options: CurveOptions): Prepared {
  const { outcome, treatment, covariates = [] } = options;
  checkDose(frame, treatment, 'Compare its levels with the effect model.');
  const { values } = frame.column(treatment);
  const all = sortFinite(values);
  const masses = findMasses(all);
  const isSmoothed = (dose: number): boolean => !masses.apart.includes(dose);
  const sorted = all.filter(isSmoothed);
  const rest = frame.take(positionsWhere(frame.length, (row) => isSmoothed(values[row])));
  const pilot = takePilot(rest, outcome, treatment, covariates);
  const bandwidth = options.bandwidth ?? limitBandwidth(sorted, chooseBandwidth(pilot));
  const grid = findGrid(sorted);
  const doses =
    options.at ?? [...new Set([...chooseDoses(sorted), ...masses.doses])].sort((a, b) => a - b);
  const isMass = (dose: number): boolean => masses.doses.includes(dose);
  const windows = doses.map((dose) =>
    isMass(dose) ? { dose, low: dose, high: dose } : placeWindow(sorted, dose, bandwidth, grid),
  );
  const smoothed = windows.filter(({ dose }) => !isMass(dose));
  const places =
    grid && smoothed[0] && Math.round((smoothed[0].high - smoothed[0].low) / (3 * grid));
  let offset = 'offset';
  while (frame.has(offset)) offset += '_';

  const fit = regression(col(outcome), {
    given: [...covariates, treatment],
    among: apartFrom(treatment, masses.apart),
    name: 'outcome',
  });
  const respond = (window: Window): Formula =>
    isMass(window.dose)
      ? regression(col(outcome), {
          given: covariates,
          among: col(treatment).eq(window.dose),
          name: `outcome at ${window.dose}`,
        })
      : smooth(fit, treatment, col(offset), window);
  const scale = isBinary(frame, outcome) ? 'probability' : 'level';
  const nameAt = (dose: number): string => `dose=${dose}`;
  const means = windows.map((window) => [nameAt(window.dose), mean(respond(window))] as const);
  const points = doses.map((dose) => ({ at: dose, estimate: nameAt(dose) }));
  return {
    frame: frame.with([[offset, { values: spreadEvenly(frame.length, places) }]]),
    estimand: custom({ means: Object.fromEntries(means) }),
    exogenous: [offset],
    scales: new Map(doses.map((dose) => [nameAt(dose), scale])),
    curves: [{ kind: 'dose-response', label: treatment, points }],
    focus: new Map(
      smoothed.map(({ dose, low, high }) => [
        nameAt(dose),
        countBetween(sorted, low, high) / sorted.length,
      ]),
    ),
    tables: [windowTable(all, windows)],
    warnings: supportWarnings(sorted, smoothed, pilot),
  };
}

/** The dose-response curve: the mean outcome if every unit took each dose of a continuous treatment. */
export function curve(options: CurveOptions): Model {
  checkOptions('The curve model', options, curveRules);
  const { outcome, treatment, covariates } = options;
  checkRoles({ outcome, treatment, covariate: covariates });
  return {
    name: 'curve',
    definition: { ...curveKind, options },
    prepare: (frame) => prepare(frame, options),
  };
}

export const curveKind = { ...curveWords, rules: curveRules, build: curve };
