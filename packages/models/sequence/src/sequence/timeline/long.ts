import {
  type Formula,
  Frame,
  type LazyColumn,
  type ModelContext,
  RieszError,
  type Warning,
} from '@riesz/core';
import { gatherRows } from '@riesz/core/columns';
import { listed } from '@riesz/core/messages';
import { formulaColumns } from '@riesz/core/model';
import { freshName, renamed } from '../../conditions';
import { listPeriods, listTreatments, type LongOptions } from '../options';
import { readEnds, readOutcome } from './ends';
import { collapse, inPeriod, type Panel, perUnit } from './panel';
import { checkEntry, withEarlyEnds } from './spans';
import { splitPeriods, type Timeline } from './timeline';

/** The column of a name in a period, such as `dose@2004`. */
const nameAt = ({ source, times }: Panel, name: string, t: number): string =>
  freshName(source, `${name}@${times[t].label}`);

/** One row a unit: `varying` columns once for each period, and `fixed` ones with their remedies. */
function widen(
  panel: Panel,
  unit: string,
  varying: readonly string[],
  fixed: readonly (readonly [name: string, remedy: string])[],
): Frame {
  const { source, times, firstRows } = panel;
  type Entry = [string, LazyColumn];
  const columns = [
    ...varying.flatMap((name) =>
      times.map((_, t): Entry => [nameAt(panel, name, t), () => inPeriod(panel, name, t)]),
    ),
    ...fixed.map(([name, remedy]): Entry => [name, () => perUnit(panel, name, remedy)]),
  ];
  const origin = gatherRows(source.origin(), firstRows);
  return new Frame(firstRows.length, columns, { origin, key: unit });
}

/** Of columns that have values, those in periods where no unit has one: they were not taken then. */
function findBlanks(panel: Panel, names: readonly string[]): string[] {
  return names.flatMap((name) => {
    const blank = [...panel.times.keys()].filter((t) =>
      inPeriod(panel, name, t).values.every(Number.isNaN),
    );
    return blank.length < panel.times.length ? blank.map((t) => nameAt(panel, name, t)) : [];
  });
}

const warnOfBlanks = (blanks: readonly string[]): Warning => ({
  code: 'blank-periods',
  message: `No unit has a value of ${listed(blanks, 4)}, so those periods are taken to lack that covariate or treatment, and policies set nothing there.`,
});

/** A long table as one row a unit, with columns named like `dose@2004`. */
export function longTimeline(
  panel: Panel,
  options: LongOptions,
  { keep, missing }: ModelContext,
): Timeline {
  const { unit, covariates: baseline = [], outcome, treatment: once } = options;
  const [period] = listPeriods(options);
  const { source } = panel;
  const [ends, read] = [readEnds(source, period), readOutcome(source, options)];
  const { covariates: listedCovariates = [] } = period;
  const isLag = (name: string): boolean => name === `${outcome}.lag1` && !source.has(name);
  const covariates = listedCovariates.filter((name) => !isLag(name));
  const treatments = listTreatments(options, period);
  // An outcome that never changes within a unit was measured once, whichever rows hold it.
  const isSingle =
    outcome !== undefined &&
    !listedCovariates.some(isLag) &&
    typeof collapse(panel, outcome) !== 'number';

  const measured = [...covariates, ...treatments.filter((name) => name !== once)];
  const varying = [
    ...measured,
    ...(outcome === undefined ? [] : [outcome]),
    ...[ends.observed, ends.competing, ends.event].flatMap((end) =>
      end ? formulaColumns(end) : [],
    ),
  ];
  const fixed = [
    ...[...baseline, ...(isSingle ? [outcome] : [])].map(
      (name) =>
        [name, 'List it under the covariates of "periods", not as a baseline covariate.'] as const,
    ),
    ...(once ? [[once, 'Name it as the treatment of "periods".'] as const] : []),
    ...[unit, ...keep].map(
      (name) => [name, 'Weights, clusters and groups need one value for each unit.'] as const,
    ),
  ];
  const place = (value: Formula | undefined, t: number): Formula | undefined =>
    value && renamed(value, (name) => nameAt(panel, name, t));
  const outcomeAt = (t: number): Formula | undefined => (isSingle ? read : place(read, t));
  const blanks = findBlanks(panel, measured);
  const written = panel.times.map((moment, t) => ({
    ...moment,
    covariates: listedCovariates
      .flatMap((name) => {
        if (!isLag(name)) return nameAt(panel, name, t);
        return outcome !== undefined && t > 0 ? nameAt(panel, outcome, t - 1) : [];
      })
      .filter((column) => !blanks.includes(column)),
    treatments: treatments
      .map((name) => ({ name, column: once ?? nameAt(panel, name, t) }))
      .filter(({ column }) => !blanks.includes(column)),
    ends: {
      observed: place(ends.observed, t),
      competing: place(ends.competing, t),
      event: place(ends.event, t),
    },
  }));

  const columnAt = (name: string, t: number): string => {
    if (name === once) return name;
    if (varying.includes(name)) return nameAt(panel, name, t);
    const [, base, lag] = /^(.+)\.lag(\d+)$/.exec(name) ?? [];
    if (baseline.includes(name) || !varying.includes(base)) return name;
    if (Number(lag) <= t) return nameAt(panel, base, t - Number(lag));
    throw new RieszError(
      'policy-outside-history',
      `In period ${panel.times[t].label} a policy reads "${name}", which lies before the first period. Give the policy as a list, with formulas of their own for the first periods; the last one repeats.`,
    );
  };
  const warnings: Warning[] = [];
  const timeline = {
    frame: widen(panel, unit, varying, fixed),
    baseline,
    periods: splitPeriods(written),
    outcome: outcomeAt(panel.times.length - 1),
    warnings,
    dropped: [],
    columnAt,
    stemOf: (column: string) => column.replace(/@[^@]*$/, ''),
  };
  warnings.push(...checkEntry(timeline, panel, missing));
  if (blanks.length > 0) warnings.push(warnOfBlanks(blanks));
  return withEarlyEnds(timeline, panel, options, outcomeAt);
}
