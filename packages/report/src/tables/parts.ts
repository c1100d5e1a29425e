import {
  type Estimate,
  type Groups,
  listGroupings,
  nameInVariant,
  type SavedResult,
  type Test,
} from '@riesz/inference';

export const tableParts = [
  'estimates',
  'main',
  'groups',
  'projections',
  'heterogeneity',
  'characteristics',
  'sensitivity',
  'tests',
  'scorecard',
  'side-by-side',
  'specifications',
  'balance',
  'e-values',
] as const;

export type TablePart = (typeof tableParts)[number];

/** Whether to keep what belongs to an overall estimate. */
export type Keep = (name: string) => boolean;

/** For each overall estimate, its value in each group and then the groups' differences. */
export function listGroups(
  { estimates }: SavedResult,
  groups: Groups,
  keep: Keep = () => true,
): Estimate[] {
  const members = groups.levels.flatMap((level) => level.estimates);
  const byName = new Map(estimates.map((own) => [own.name, own]));
  return [...new Set(members.map(({ of }) => of))]
    .filter(keep)
    .flatMap((overall) => [
      ...members.flatMap(({ name, of }) => (of === overall && byName.get(name)) || []),
      ...groups.differences.filter(({ of }) => of === overall),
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

export const listTests = (result: SavedResult): Test[] => [
  ...result.tests,
  ...listGroupings(result).flatMap(({ tests }) => tests),
  ...(result.projections ?? []).map(({ test }) => test),
];

/** What a result lists; or what each of its variants does, under the names that the whole result has. */
export const listAcross = <Row extends { name: string }>(
  result: SavedResult,
  list: (own: SavedResult) => readonly Row[],
): readonly Row[] =>
  result.variants?.flatMap((variant) =>
    list(variant.result).map((own) => ({ ...own, name: nameInVariant(variant, own.name) })),
  ) ?? list(result);
