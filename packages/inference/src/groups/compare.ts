import type { Warning } from '@riesz/core';
import { counted } from '@riesz/core/messages';
import { sizeOf } from '@riesz/regression';
import { total } from '../algebra/matrices';
import { poolDegrees } from '../infer/degrees';
import { subtractFirst } from '../infer/differences';
import { tabulate } from '../infer/estimates';
import { type Analysis, selectMain } from '../infer/infer';
import { among, type Joint } from '../infer/joint';
import { waldTest } from '../infer/wald';
import type { Groups } from './format';
import type { Group, Grouping } from './groups';
import { nameIn } from './stack';

/** Welch's degrees of freedom for a test that some estimates are equal: the precise ones count least. */
function equalityDegrees({ covariance, adjustedSe = [], degrees = [] }: Joint): number {
  const precisions = adjustedSe.map((se) => se ** -2);
  const whole = total(precisions);
  const weights = precisions.map((precision) => 1 - precision / whole);
  return poolDegrees(covariance, degrees, weights);
}

/** The groups' differences in each of the overall estimates, and a test that there are none. */
export function compare(
  { column, groups, missing }: Grouping,
  overall: Analysis,
  joint: Joint,
): Groups {
  const namesIn = ({ study }: Group): readonly string[] => study.sample.graph.estimates;
  const compared = selectMain(overall).sample.graph.estimates.flatMap((of) => {
    const names = groups
      .filter((group) => namesIn(group).includes(of))
      .map((group) => nameIn(group, of));
    return names.length > 1 ? { of, names, differences: subtractFirst(joint, names) } : [];
  });
  return {
    column,
    missing: missing || undefined,
    levels: groups.map((group) => ({
      label: group.label,
      n: sizeOf(group.study.sample),
      estimates: namesIn(group).map((of) => ({ name: nameIn(group, of), of })),
    })),
    differences: compared.flatMap(({ of, differences }) =>
      tabulate(differences, overall.settings.level).map((own) => ({ ...own, of })),
    ),
    tests: compared.map(({ of, names, differences }) =>
      waldTest(
        of,
        `"${of}" is the same for every value of "${column}"`,
        differences,
        equalityDegrees(among(joint, names)),
      ),
    ),
  };
}

export const ungroupedWarnings = (groupings: readonly Grouping[]): Warning[] =>
  groupings
    .filter(({ missing }) => missing > 0)
    .map(({ column, missing }) => ({
      code: 'dropped-units',
      message: `"${column}" is missing for ${counted(missing, 'unit')}, which none of its groups holds. They count in the other estimates.`,
    }));

/** The groups' warnings, one for each code that the overall study has not raised. */
export function groupWarnings(
  overall: readonly Warning[],
  groups: readonly Group[],
  warn: (study: Analysis) => Warning[],
): Warning[] {
  const cases = groups.flatMap(({ tag, study }) =>
    warn(study).map((warning) => ({ tag, ...warning })),
  );
  return [...new Set(cases.map(({ code }) => code))]
    .filter((code) => !overall.some((warning) => warning.code === code))
    .map((code) => {
      const [{ tag, message }, ...rest] = cases.filter((own) => own.code === code);
      return {
        code,
        message: `In the group ${tag}${rest.length > 0 ? `, and likewise in ${counted(rest.length, 'other')}` : ''}: ${message}`,
      };
    });
}
