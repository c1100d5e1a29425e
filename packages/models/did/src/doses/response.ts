import { type Formula, type Mean, mean, param, RieszError, type Warning } from '@riesz/core';
import { counted, listed } from '@riesz/core/messages';
import { chooseDoses } from '@riesz/core/model';
import { FEWEST_TO_FIT } from '../cells/comparisons';
import { weightedSum } from '../graph/columns';
import { countIndependent, countUnits, type Exposure, type Totals } from './exposures';
import { chooseSpline } from './spline';

/** The effect at each dose, for the units with one starting dose. */
export interface Response {
  readonly points: readonly { at: number; estimate: string }[];
  readonly means?: Readonly<Record<string, Mean>>;
  readonly derived?: Readonly<Record<string, Formula>>;
  readonly parameters?: Readonly<Record<string, number>>;
  readonly moments?: readonly Mean[];
  readonly warnings?: readonly Warning[];
}

export interface Request {
  readonly exposures: readonly Exposure[];
  readonly totals: Totals;
  /** What comes before `dose=` in the names. */
  readonly prefix: string;
  readonly at?: readonly number[];
}

/** The mean gap of the units at each dose. */
export function averageLevels({ exposures, totals, prefix, at }: Request): Response {
  const doses = [...new Set(exposures.map(({ dose }) => dose))]
    .filter((dose) => at?.includes(dose) ?? true)
    .sort((a, b) => a - b)
    .map((dose) => {
      const own = exposures.filter((each) => each.dose === dose);
      return {
        dose,
        own,
        name: `${prefix}dose=${dose}`,
        isLone: countIndependent(own) < FEWEST_TO_FIT,
      };
    });
  const [kept, lone] = [false, true].map((side) => doses.filter(({ isLone }) => isLone === side));
  const [means, derived]: [Record<string, Mean>, Record<string, Formula>] = [{}, {}];
  for (const { dose, own, name } of kept) {
    const weigh = (other: number): number => Number(other === dose);
    const [gaps, weights] = [totals.gaps(name, weigh), totals.weights(name, weigh)];
    const among = weights.gt(0);
    const elsewhere = own.reduce(
      (left, { share, copies }) => left - share * copies,
      countUnits(own),
    );
    // Units that have this dose throughout have a weight of one each.
    if (elsewhere < 1e-4) means[name] = mean(gaps, { among });
    else {
      means[`total[${name}]`] = mean(gaps, { among });
      means[`share[${name}]`] = mean(weights, { among });
      derived[name] = param(`total[${name}]`).over(param(`share[${name}]`));
    }
  }
  const names = lone.map(({ name }) => name);
  const message = `${counted(names.length, 'dose')} (${listed(names, 3)}) left out, since one unit or cluster shows nothing of how effects vary. Such units still count in the averages.`;
  return {
    points: kept.map(({ dose, name }) => ({ at: dose, estimate: name })),
    means,
    derived,
    warnings: lone.length > 0 ? [{ code: 'unsupported-dose', message }] : [],
  };
}

/** The least-squares spline of the gaps in the dose: each of its terms is uncorrelated with what it leaves. */
export function projectOnSpline({ exposures, totals, prefix, at }: Request): Response {
  const sorted = Float64Array.from(exposures, ({ dose }) => dose).sort();
  const basis = chooseSpline(sorted, countIndependent(exposures));
  if (!basis) {
    const message = `"${prefix}dose=…" is left out, since too few units or clusters took those doses to tell their effects apart. They still count in the averages. For an effect at each dose, round them to a few levels.`;
    return { points: [], warnings: [{ code: 'unsupported-dose', message }] };
  }
  const known = new Map([...new Set(sorted)].map((dose) => [dose, basis(dose)]));
  const terms = basis(sorted[0]).map((_, j) => ({
    name: `${prefix}spline ${j + 1}`,
    read: (dose: number): number => known.get(dose)?.[j] ?? 0,
  }));
  const among = totals.weights(`${prefix}any dose`, () => 1).gt(0);
  const moments = terms.map((term) => {
    const fitted = terms.map(({ name, read }) =>
      totals
        .weights(`${term.name},${name}`, (dose) => term.read(dose) * read(dose))
        .times(param(name)),
    );
    const rest = fitted.reduce((left, part) => left.minus(part), totals.gaps(term.name, term.read));
    return mean(rest, { among });
  });
  const doses = (at ?? chooseDoses(sorted)).filter(
    (dose) => dose >= sorted[0] && dose <= sorted[sorted.length - 1],
  );
  const points = doses.map((dose) => ({ at: dose, estimate: `${prefix}dose=${dose}` }));
  const readAt = (dose: number): Formula =>
    weightedSum(basis(dose).flatMap((value, j) => (value ? [[value, param(terms[j].name)]] : [])));
  return {
    points,
    parameters: Object.fromEntries(terms.map(({ name }) => [name, 0])),
    moments,
    derived: Object.fromEntries(points.map(({ at: dose, estimate }) => [estimate, readAt(dose)])),
  };
}

/** Refuses a dose that was asked for and has no estimate. */
export function checkReached(responses: readonly Response[], at: readonly number[] = []): void {
  const reached = new Set(responses.flatMap(({ points }) => points.map((point) => point.at)));
  const stray = at.find((dose) => !reached.has(dose));
  if (stray === undefined) return;
  throw new RieszError(
    'no-overlap',
    `"at" has the dose ${stray}, but too few treated units took it, or doses on both sides of it. Leave "at" out to see the doses that have estimates.`,
  );
}
