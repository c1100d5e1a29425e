import { type Curve, RieszError } from '@riesz/core';
import { listed } from '@riesz/core/messages';
import { criticalValue } from '@riesz/core/probability';

/** The part of a result, fresh or saved, that holds its event study. */
export interface EventStudyResult {
  readonly level: number;
  readonly estimates: readonly {
    name: string;
    estimate: number;
    se: number;
    upper: number;
    degrees?: number;
  }[];
  readonly covariance: readonly (readonly number[])[];
  readonly curves: readonly Curve[];
}

/** An event study as its slopes from each event time to the next, and one effect as their sum. */
export interface Slopes {
  readonly estimates: readonly number[];
  readonly covariance: readonly (readonly number[])[];
  /** The time that each spans, in the shortest step. */
  readonly spans: readonly number[];
  /** How many lie before the base period. */
  readonly before: number;
  /** Each one's coefficient in the effect. */
  readonly effect: readonly number[];
  readonly level: number;
  readonly degrees?: number;
}

export function weigh(weights: readonly number[], values: readonly number[]): number {
  let total = 0;
  for (let j = 0; j < weights.length; j++) total += weights[j] * values[j];
  return total;
}

/** A weighted sum of the slopes, with its standard error. */
export function combine(
  slopes: Slopes,
  weights: readonly number[],
): { estimate: number; se: number } {
  const variance = weigh(
    weights,
    slopes.covariance.map((row) => weigh(weights, row)),
  );
  return { estimate: weigh(weights, slopes.estimates), se: Math.sqrt(Math.max(0, variance)) };
}

function refuse(message: string): never {
  throw new RieszError('no-event-study', message);
}

/** The event study's points in order, with the base period as one that has no estimate. */
function listPoints({ curves }: EventStudyResult): { at: number; estimate?: string }[] {
  const curve = curves.find(({ kind }) => kind === 'event-study');
  if (!curve) refuse('This result has no event study. Give the result of a did study.');
  const times = curve.points.map(({ at }) => at);
  // Results of the first release do not record their base, which is one step before treatment.
  const step = Math.min(...times.slice(1).map((at, i) => at - times[i]));
  const [base, other] = curve.base ?? [Math.min(...times.filter((at) => at >= 0)) - step];
  if (base === undefined)
    refuse(
      'Bounds on trends need every effect measured from one base period. Run the study with base "universal".',
    );
  if (other !== undefined || times.includes(base))
    refuse(
      'The cohorts have their base periods at different event times, since the periods are uneven. Name "cohorts" that share one.',
    );
  if (!(times[0] < base))
    refuse(
      'The event study has no placebo before its base period, so it shows no earlier trend. Add earlier periods, or widen the "window".',
    );
  return [...curve.points, { at: base }].sort((a, b) => a.at - b.at);
}

/** The slopes, for the average of the named effects; by default, for the first. */
export function readSlopes(
  result: EventStudyResult,
  wanted?: string | readonly string[],
): Slopes & { name: string } {
  const points = listPoints(result);
  const effects = points.flatMap(({ at, estimate }) => (at >= 0 && estimate) || []);
  const names = [...new Set(wanted === 'event average' ? effects : [wanted ?? effects[0]].flat())];
  const stray = names.find((name) => !effects.includes(name));
  if (stray !== undefined || names.length === 0) {
    throw new RieszError(
      'unknown-estimate',
      `Bounds on trends apply to ${listed(effects, 6)}, to a list of them, or to "event average", but not to "${stray ?? ''}".`,
    );
  }
  const name =
    typeof wanted === 'string'
      ? wanted
      : `${names.length > 1 ? 'the average of ' : ''}${names.join(', ')}`;
  const gaps = points.slice(1).map(({ at }, j) => at - points[j].at);
  const spans = gaps.map((gap) => gap / Math.min(...gaps));
  const before = points.findIndex(({ estimate }) => estimate === undefined);
  const positions = points.map(({ estimate }) =>
    result.estimates.findIndex((own) => own.name === estimate),
  );
  const differences = (value: (position: number) => number): number[] => {
    const values = positions.map((position) => (position < 0 ? 0 : value(position)));
    return spans.map((span, j) => (values[j + 1] - values[j]) / span);
  };
  const shareBeyond = (j: number): number =>
    points.slice(j + 1).filter(({ estimate = '' }) => names.includes(estimate)).length /
    names.length;

  // The intervals keep whatever the result's own allow for a small sample.
  const { level } = result;
  const own = result.estimates.filter((each) => each.name === name);
  const parts = own.length > 0 ? own : result.estimates.filter((each) => names.includes(each.name));
  const [{ estimate, se, upper, degrees }] = parts.sort(
    (a, b) => (a.degrees ?? 0) - (b.degrees ?? 0),
  );
  const inflation = se > 0 ? ((upper - estimate) / (se * criticalValue(level, degrees))) ** 2 : 1;
  const halfway = result.covariance.map((row) => differences((k) => inflation * row[k]));
  return {
    name,
    estimates: differences((k) => result.estimates[k].estimate),
    covariance: spans.map((_, j) => differences((k) => halfway[k][j])),
    spans,
    before,
    effect: spans.map((span, j) => (j < before ? 0 : span * shareBeyond(j))),
    level,
    degrees,
  };
}
