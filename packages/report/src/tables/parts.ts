import type { Estimate, SavedResult, Test } from '@riesz/inference';

export const tableParts = [
  'estimates',
  'main',
  'groups',
  'projections',
  'heterogeneity',
  'characteristics',
  'sensitivity',
  'tests',
] as const;

export type TablePart = (typeof tableParts)[number];

/** Whether to keep what belongs to an overall estimate. */
export type Keep = (name: string) => boolean;

/** For each overall estimate, its value in each group and then the groups' differences. */
export function listGroups(
  { estimates, groups }: SavedResult,
  keep: Keep = () => true,
): Estimate[] {
  const members = groups?.levels.flatMap((level) => level.estimates) ?? [];
  const byName = new Map(estimates.map((own) => [own.name, own]));
  return [...new Set(members.map(({ of }) => of))]
    .filter(keep)
    .flatMap((overall) => [
      ...members.flatMap(({ name, of }) => (of === overall && byName.get(name)) || []),
      ...(groups?.differences ?? []).filter(({ of }) => of === overall),
    ]);
}

/** The coefficients of the best linear predictors, named as `effect: age`. */
export const listProjections = (
  { projections = [] }: SavedResult,
  keep: Keep = () => true,
): Estimate[] =>
  projections
    .filter(({ estimate }) => keep(estimate))
    .flatMap(({ estimate, coefficients }) =>
      coefficients.map((own) => ({ ...own, name: `${estimate}: ${own.name}` })),
    );

export function listHeterogeneity({ heterogeneity }: SavedResult): Estimate[] {
  if (!heterogeneity) return [];
  const { groups, difference, calibration, targeting } = heterogeneity;
  const { slope, p } = calibration;
  // A saved result may hold a two-sided p for the slope, beside that of its test.
  const tested: Estimate[] = slope ? [{ ...slope, p, alternative: 'greater' }] : [];
  return [...groups, difference, ...tested, targeting.area];
}

export const listTests = ({ tests, groups, projections = [] }: SavedResult): Test[] => [
  ...tests,
  ...(groups?.tests ?? []),
  ...projections.map(({ test }) => test),
];
