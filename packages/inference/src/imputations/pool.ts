import { RieszError, type Warning } from '@riesz/core';
import { untestableWarnings } from '../diagnostics/effective';
import { rejectionWarnings } from '../diagnostics/rejections';
import { reported } from '../infer/estimates';
import type { Band } from '../infer/format';
import { among } from '../infer/joint';
import { readingsOf } from '../infer/readings';
import { bandOnScales, tabulateOnScales } from '../infer/scales';
import { waldTest } from '../infer/wald';
import type { Study } from '../prepare/prepare';
import type { SavedResult } from '../result/format';
import { align, poolBalance, poolGroups, poolProjection } from './parts';
import { average, combineTests, rubin } from './rubin';

const listNames = ({ estimates, projections = [] }: SavedResult): string[] => [
  ...estimates.flatMap(({ name, supplementary }) => (supplementary ? [] : name)),
  ...projections.flatMap(({ coefficients }) => coefficients.map(({ name }) => name)),
];

function checkPoolable(results: readonly SavedResult[]): void {
  const lists = results.map(listNames);
  const stray = lists.flat().find((name) => !lists.every((own) => own.includes(name)));
  if (stray !== undefined) {
    throw new RieszError(
      'invalid-imputations',
      `"${stray}" is estimated in some imputations and not in others, so it cannot be pooled. Fix what the data choose: name the arms, times or doses, and cut groups yourself under "columns".`,
    );
  }
  if (results.some(({ weakMoments }) => weakMoments)) {
    throw new RieszError(
      'invalid-imputations',
      `The instruments are weak in some imputation, and Rubin's rules need estimates that are about normal. Run each data set alone with "where", and read their Anderson–Rubin sets.`,
    );
  }
}

/** One warning for each code. One that only some sets raise says in how many. */
function mergeWarnings(lists: readonly (readonly Warning[])[]): Warning[] {
  return [...new Set(lists.flat().map(({ code }) => code))].flatMap((code) => {
    const raised = lists
      .map((own) => own.filter((warning) => warning.code === code))
      .filter(({ length }) => length > 0);
    const start =
      raised.length < lists.length
        ? `In ${raised.length} of the ${lists.length} imputations: `
        : '';
    return raised[0].map(({ message }) => ({ code, message: start + message }));
  });
}

/** The results of one study on each completed data set, as one. Its counts and diagnostics are the first's. */
export function poolResults(results: readonly SavedResult[], { prepared }: Study): SavedResult {
  checkPoolable(results);
  const [first] = results;
  const { level, settings } = first;
  const kept = first.estimates.filter(({ name }) =>
    results.every(({ estimates }) => estimates.some((own) => own.name === name)),
  );
  const [names, readings] = [kept.map(({ name }) => name), readingsOf(kept)];
  const joint = rubin(
    results.map((own) => among(reported(own), names)),
    readings,
  );
  const band = (own?: Band): Band | undefined =>
    own &&
    bandOnScales(
      among(
        joint,
        own.intervals.map(({ name }) => name),
      ),
      level,
      settings.seed,
      readings,
    );
  const tests = align(
    results.map((own) => own.tests),
    ({ name }) => name,
  ).map((each) => {
    const [{ name, hypothesis }] = each;
    const tested = prepared.hypotheses?.find((own) => own.name === name);
    return tested ? waldTest(name, hypothesis, among(joint, tested.estimates)) : combineTests(each);
  });
  const judge = (own: SavedResult['tests']): Warning[] => [
    ...rejectionWarnings(prepared, own, level),
    ...untestableWarnings(own),
  ];
  const apartFromTests = ({ warnings, tests: own }: SavedResult): Warning[] =>
    warnings.filter(({ code }) => !judge(own).some((other) => other.code === code));
  return {
    ...first,
    n: Math.round(average(results.map(({ n }) => n))),
    estimates: tabulateOnScales(joint, level, readings).map((own, j) => ({
      ...own,
      supplementary: kept[j].supplementary,
    })),
    covariance: joint.covariance.map((row) => [...row]),
    simultaneous: band(first.simultaneous),
    tests,
    warnings: [...mergeWarnings(results.map(apartFromTests)), ...judge(tests)],
    curves: first.curves.map((curve) => ({ ...curve, band: band(curve.band) })),
    groups:
      first.groups &&
      poolGroups(
        results.flatMap(({ groups = [] }) => groups),
        joint,
        level,
      ),
    subgroups: first.subgroups?.map((_, k) =>
      poolGroups(
        results.flatMap(({ subgroups }) => subgroups?.[k] ?? []),
        joint,
        level,
      ),
    ),
    projections:
      first.projections &&
      align(
        results.map(({ projections = [] }) => projections),
        ({ estimate }) => estimate,
      ).map((each) => poolProjection(each, level)),
    balance:
      first.balance &&
      align(
        results.map(({ balance = [] }) => balance),
        ({ treated, control }) => treated.label + control.label,
      ).map(poolBalance),
    spread: undefined,
    imputations: {
      count: results.length,
      missingInformation: names.map((name, j) => ({ name, share: joint.lost[j] })),
    },
  };
}
