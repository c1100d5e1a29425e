import type { Warning } from '@riesz/core';
import { listed } from '@riesz/core/messages';
import { withAndersonRubin } from '../infer/anderson-rubin';
import { reported } from '../infer/estimates';
import type { Test } from '../infer/format';
import { among } from '../infer/joint';
import { readingsOf } from '../infer/readings';
import { bandOnScales } from '../infer/scales';
import type { SavedResult } from '../result/format';
import { compareSpecifications } from './compare';
import { deriveAcross, type Formulas } from './derived';
import { describeVariant, nameInVariant, titleOf } from './names';
import { scoreOutcomes } from './scorecard';
import type { Fitted, Stack } from './stack';

/** Whether every variant has this very item. */
const isCommon = <Item>(lists: readonly (readonly Item[])[], item: Item): boolean =>
  lists.every((own) => own.some((other) => JSON.stringify(other) === JSON.stringify(item)));

const keepCommon = <Item>(lists: readonly (readonly Item[])[]): Item[] =>
  lists[0].filter((item) => isCommon(lists, item));

const MOST_NAMED = 3;

/** The warnings that all share, and then one for each other code, which says whom it concerns. */
function mergeWarnings(variants: readonly Fitted[]): Warning[] {
  const lists = variants.map(({ result }) => result.warnings);
  const cases = variants.flatMap((variant, v) =>
    lists[v].flatMap((own) => (isCommon(lists, own) ? [] : { ...own, variant })),
  );
  const merged = [...new Set(cases.map(({ code }) => code))].map((code) => {
    const own = cases.filter((each) => each.code === code);
    const [first, ...rest] = new Set(own.map(({ variant }) => variant));
    const others =
      rest.length > 0 ? ` (and likewise ${listed(rest.map(titleOf), MOST_NAMED)})` : '';
    return { code, message: `For ${describeVariant(first)}${others}: ${own[0].message}` };
  });
  return [...keepCommon(lists), ...merged];
}

/** A test that reads no outcome is the same in all, and stands once. */
function mergeTests(variants: readonly Fitted[]): Test[] {
  const lists = variants.map(({ result }) => result.tests);
  const own = variants.flatMap((variant, v) =>
    lists[v].flatMap((test) =>
      isCommon(lists, test) ? [] : { ...test, name: nameInVariant(variant, test.name) },
    ),
  );
  return [...keepCommon(lists), ...own];
}

/** The saved form of all variants together. What belongs to just one stays in its own result. */
export function assembleVariants(
  variants: readonly Fitted[],
  { own, alike }: Stack,
  formulas: Formulas,
): SavedResult {
  const results = variants.map(({ result }) => result);
  const [{ version, software, model, options, level, settings, estimand }] = results;
  const tagged = <Item extends { name: string }>(list: (own: SavedResult) => Item[]): Item[] =>
    variants.flatMap((variant) =>
      list(variant.result).map((own) => ({ ...own, name: nameInVariant(variant, own.name) })),
    );
  const stacked = tagged(({ estimates }) => estimates);
  const all = deriveAcross(stacked, own, readingsOf(stacked), formulas, level);
  const [main, rest] = [false, true].map((wanted) =>
    all.estimates.filter(({ supplementary = false }) => supplementary === wanted),
  );
  const weak = tagged(({ weakMoments = [] }) => weakMoments);
  const joint = withAndersonRubin(reported({ ...all, level }), weak);
  const select = (some: typeof main): typeof joint =>
    among(
      joint,
      some.map(({ name }) => name),
    );
  const largest = results.reduce((a, b) => (b.n > a.n ? b : a));
  return {
    version,
    software,
    model,
    options,
    n: largest.n,
    clusters: largest.clusters,
    strata: largest.strata,
    level,
    estimates: [...main, ...rest],
    covariance: select([...main, ...rest]).covariance.map((row) => [...row]),
    simultaneous:
      main.length > 1
        ? bandOnScales(select(main), level, settings.seed, readingsOf(main))
        : undefined,
    tests: mergeTests(variants),
    warnings: mergeWarnings(variants),
    dropped: keepCommon(results.map(({ dropped }) => dropped)),
    tables: keepCommon(results.map(({ tables }) => tables)),
    curves: [],
    weakMoments: weak.length > 0 ? weak : undefined,
    specifications:
      variants[0].specification === undefined ? undefined : compareSpecifications(variants, alike),
    settings,
    estimand,
    regressions: [],
    scorecard: variants[0].outcome === undefined ? undefined : scoreOutcomes(variants, joint),
    variants: variants.map(({ outcome, specification, columns, result }) => ({
      outcome,
      specification,
      columns,
      result,
    })),
  };
}
