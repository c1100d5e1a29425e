import { counted, grouped, rounded } from '@riesz/core/messages';
import { type Account, joined } from '@riesz/core/words';
import {
  type Estimate,
  listGroupings,
  nameInVariant,
  type SavedResult,
  type Variant,
} from '@riesz/inference';
import { levelOf, withCommas } from '../numbers';
import { findAccount } from './account';
import { describeFitting } from './fitting';
import { describeVariants, stateJointly } from './variants';
import { describeMissing } from './missing';
import { describeInstruments, describeSet } from './first-stage';

/** A result in words. */
export interface Narrative {
  /** The effect of what, on what and for whom, with its interval: a sentence for each main estimate. */
  answer: string[];
  /** What must hold for that answer to be right. */
  assumptions: { name: string; meaning: string }[];
  /** A paragraph for a paper's methods section. */
  methods: string;
}

const MOST_ANSWERS = 3;

function quote(own: Estimate, level: string): string {
  const { estimate, se, adjustedSe = se, lower, upper } = own;
  const [value, from, to] = [estimate, lower, upper].map((end) =>
    withCommas(rounded(end, Math.max(se, adjustedSe / 10))),
  );
  if (own.unbounded)
    return `${value}, but its ${level} confidence set is unbounded: ${describeSet(own)}`;
  return `${value} (${level} CI ${from} to ${to})`;
}

function findCondition({ settings, study }: SavedResult): string | undefined {
  return settings.where ?? (typeof study?.where === 'string' ? study.where : undefined);
}

function stateAnswer(result: SavedResult, { answers, covariates }: Account): string[] {
  const byName = new Map(result.estimates.map((own) => [own.name, own]));
  const shown = answers.length > MOST_ANSWERS ? answers.slice(0, 1) : answers;
  const where = findCondition(result);
  return [
    ...shown.flatMap(([name, meaning]) => {
      const own = byName.get(name);
      return own ? `${meaning} is ${quote(own, levelOf(result))}.` : [];
    }),
    ...(where === undefined ? [] : [`Only rows where ${where} are used.`]),
    ...(covariates?.length === 0 ? ['This is unadjusted: the study has no covariates.'] : []),
  ];
}

function describeErrors(result: SavedResult): string {
  const { settings, estimates, imputations } = result;
  const isAdjusted = estimates.some(({ adjustedSe }) => adjustedSe !== undefined);
  const parts = [
    'Standard errors come from the influence function',
    settings.cluster && `, clustered by ${joined(settings.cluster)}`,
    settings.strata !== undefined && `, within the strata of ${settings.strata}`,
    settings.population === 'sample' && ", conditional on the sample's covariates",
    isAdjusted && ', with a small-sample correction',
  ];
  const intervals = [
    `; ${estimates.some(({ inverted }) => inverted) ? 'except as follows, ' : ''}`,
    `${levelOf(result)} confidence intervals and p-values use `,
    isAdjusted
      ? "those errors and Student's t with Satterthwaite's degrees of freedom"
      : `${settings.cluster ? "Student's t" : 'the normal'} distribution`,
    estimates.some(({ scale }) => scale === 'ratio') && ', on the log scale for ratios',
  ];
  const usesErrors = estimates.some(({ inverted }) => !inverted);
  const pooling = imputations
    ? ` The analysis was repeated on each of ${imputations.count} imputed data sets, and pooled by Rubin's rules with Barnard and Rubin's degrees of freedom.`
    : '';
  return `${[...parts, ...(usesErrors ? intervals : [])].filter(Boolean).join('')}.${pooling}`;
}

function writeMethods(result: SavedResult, account: Account): string {
  const {
    design,
    assumptions,
    covariates,
    unobserved,
    unit = ['observation', 'observations'],
  } = account;
  const { clusters, strata, dropped, settings, software } = result;
  const columns = listGroupings(result).map(({ column }) => column);
  const where = findCondition(result);
  const sample = [
    `The analysis used ${counted(result.n, ...unit)}`,
    clusters !== undefined && ` in ${counted(clusters, 'cluster')}`,
    strata !== undefined && ` from ${counted(strata, 'stratum', 'strata')}`,
    where !== undefined && ` with ${where}`,
    settings.frequency !== undefined && `, counted by ${settings.frequency}`,
    settings.weights !== undefined && `, weighted by ${settings.weights}`,
    dropped.length > 0 &&
      `, after leaving out ${joined(
        dropped.map(({ count, reason }) => `${grouped(count)} because ${reason}`),
        4,
      )}`,
  ];
  const names = assumptions.map(([name]) => name.charAt(0).toLowerCase() + name.slice(1));
  return [
    `We estimated ${design}.`,
    covariates &&
      (covariates.length > 0
        ? `We adjusted for ${joined(covariates)}.`
        : 'The estimates are unadjusted.'),
    `${sample.filter(Boolean).join('')}.`,
    unobserved,
    describeMissing(result),
    `The estimates rest on these assumptions: ${joined(names)}.`,
    ...describeFitting(result),
    describeErrors(result),
    account.intervals,
    ...describeInstruments(result),
    columns.length > 0 && `The analysis was repeated within groups of ${joined(columns)}.`,
    `Computations used Riesz ${software.version} with seed ${settings.seed}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** The first variant speaks for all, with the assumptions of any, and then what they show together. */
function narrateVariants(result: SavedResult, variants: readonly Variant[]): Narrative {
  const [[first], all] = [variants, variants.map((own) => narrate(own.result))];
  const assumptions = all.flatMap((own) => own.assumptions);
  const leading = findAccount(first.result).answers.map(([name]) =>
    nameInVariant({ outcome: first.outcome }, name),
  );
  const [opening, ...rest] = all[0].answer;
  const start =
    first.specification === undefined
      ? opening
      : `In specification "${first.specification}": ${opening}`;
  return {
    answer: [start, ...rest, ...stateJointly(result, leading)],
    assumptions: assumptions.filter(
      ({ name }, k) => assumptions.findIndex((own) => own.name === name) === k,
    ),
    methods: [all[0].methods, ...describeVariants(result)].join(' '),
  };
}

/** A result's answer, assumptions and methods, as plain text. */
export function narrate(result: SavedResult): Narrative {
  if (result.variants) return narrateVariants(result, result.variants);
  const account = findAccount(result);
  return {
    answer: stateAnswer(result, account),
    assumptions: account.assumptions.map(([name, meaning]) => ({ name, meaning })),
    methods: writeMethods(result, account),
  };
}
