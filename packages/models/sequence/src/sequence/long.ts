import {
  col,
  type Formula,
  type FormulaLike,
  Frame,
  type LazyColumn,
  type ModelContext,
  RieszError,
  type Warning,
} from '@riesz/core';
import { gatherRows } from '@riesz/core/columns';
import { counted } from '@riesz/core/messages';
import { columnsOf, conditionOf, placedRows } from '@riesz/core/model';
import { allOf, countOf, freshName, holding } from '../conditions';
import { periodsIn, type SequenceOptions } from './options';
import { inPeriod, type Panel, panelOf, perUnit } from './panel';
import { renamed } from './policy';
import { type Period, riskSets, type Timeline } from './timeline';

/** For each unit, whether it has a row after period `t`. A gap before that row is a missing value. */
const goesOn = ({ rows, firstRows }: Panel, t: number): Float64Array =>
  Float64Array.from(firstRows, (_, own) =>
    Number(rows.some((period, s) => s > t && period[own] >= 0)),
  );

/** Censors the units whose rows end while they are still at risk, and says how many they are. */
function withEarlyEnds(
  frame: Frame,
  panel: Panel,
  written: readonly Period[],
): Pick<Timeline, 'frame' | 'periods' | 'warnings'> {
  const periods = [...written];
  const warnings: Warning[] = [];
  let [ended, extended] = [0, frame];
  let [atRisk] = riskSets({ frame, periods: [] });
  for (const [t, period] of written.slice(0, -1).entries()) {
    const [name, values] = [freshName(extended, `rows after ${period.label}`), goesOn(panel, t)];
    const staying = holding(frame, allOf([period.observed, period.event?.not()]), atRisk);
    atRisk = staying.map((mark, own) => mark * values[own]);
    if (countOf(atRisk) === countOf(staying)) continue;
    ended += countOf(staying) - countOf(atRisk);
    extended = extended.with([[name, { values }]]);
    periods[t] = { ...period, continues: col(name) };
  }
  if (ended > 0) {
    warnings.push({
      code: 'censored-units',
      message: `The rows of ${counted(ended, 'unit')} end before the last period, and count as censored there. This is valid if leaving depends only on the recorded history.`,
    });
  }
  return { frame: extended, periods, warnings };
}

/** A long table as one row a unit, with columns named like `dose@2004`. */
export function longTimeline(
  table: Frame,
  options: SequenceOptions & { unit: string; time: string },
  { keep, missing }: ModelContext,
): Timeline {
  const { unit, time, covariates: baseline = [], outcome } = options;
  const [{ covariates: listed = [], treatment, observed, event }] = periodsIn(options);
  const { source, dropped, warnings } = placedRows(table, options, missing);
  const lastOutcome = outcome !== undefined && `${outcome}.lag1`;
  const covariates = listed.filter((name) => name !== lastOutcome || source.has(name));
  const panel = panelOf(source, unit, time);
  const { times } = panel;
  const nameAt = (name: string, t: number): string =>
    freshName(source, `${name}@${times[t].label}`);
  const condition = (given: FormulaLike | undefined, key: string): Formula | undefined =>
    given === undefined ? undefined : conditionOf(source, given, key);
  const [seen, happened] = [condition(observed, 'observed'), condition(event, 'event')];

  const varying = [
    ...covariates,
    treatment,
    outcome ?? [],
    ...[seen, happened].map((each) => (each ? columnsOf(each) : [])),
  ].flat();
  const fixedBy =
    (remedy: string) =>
    (name: string): [string, LazyColumn] => [name, () => perUnit(panel, name, remedy)];
  const frame = new Frame(
    panel.firstRows.length,
    [
      ...varying.flatMap((name) =>
        times.map((_, t): [string, LazyColumn] => [
          nameAt(name, t),
          () => inPeriod(panel, name, t),
        ]),
      ),
      ...baseline.map(
        fixedBy('List it under the covariates of "periods", not as a baseline covariate.'),
      ),
      ...[unit, ...keep].map(fixedBy('Weights, clusters and groups need one value for each unit.')),
    ],
    { origin: gatherRows(source.origin(), panel.firstRows), key: unit },
  );
  const periods = times.map((moment, t) => ({
    ...moment,
    covariates: listed.flatMap((name) => {
      if (covariates.includes(name)) return nameAt(name, t);
      return outcome !== undefined && t > 0 ? nameAt(outcome, t - 1) : [];
    }),
    treatment: nameAt(treatment, t),
    observed: seen && renamed(seen, (name) => nameAt(name, t)),
    event: happened && renamed(happened, (name) => nameAt(name, t)),
  }));

  const columnAt = (name: string, t: number): string => {
    if (varying.includes(name)) return nameAt(name, t);
    const [, base, lag] = /^(.+)\.lag(\d+)$/.exec(name) ?? [];
    if (baseline.includes(name) || !varying.includes(base)) return name;
    if (Number(lag) <= t) return nameAt(base, t - Number(lag));
    throw new RieszError(
      'policy-outside-history',
      `In period ${times[t].label} a policy reads "${name}", which lies before the first period. Give the policy as a list, with formulas of their own for the first periods.`,
    );
  };
  const censored = withEarlyEnds(frame, panel, periods);
  return {
    ...censored,
    warnings: [...warnings, ...censored.warnings],
    dropped,
    baseline,
    outcome: outcome && nameAt(outcome, times.length - 1),
    columnAt,
  };
}
