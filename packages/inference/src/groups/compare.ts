import type { Warning } from '@riesz/core';
import { counted } from '@riesz/core/messages';
import { total } from '../algebra/matrices';
import { poolDegrees } from '../infer/degrees';
import { tabulate } from '../infer/estimates';
import { type Analysis, selectMain } from '../infer/infer';
import { among, deltaMethod, type Functional, type Joint } from '../infer/joint';
import { waldTest } from '../infer/wald';
import type { Groups } from './format';
import type { Group } from './groups';
import { nameIn } from './stack';

function subtractFirst(joint: Joint, [first, ...others]: readonly string[]): Joint {
  const from = joint.names.indexOf(first);
  const functionals = new Map<string, Functional>(
    others.map((name) => {
      const to = joint.names.indexOf(name);
      const gradient = joint.names.map((_, k) => Number(k === to) - Number(k === from));
      return [
        `${name} - ${first}`,
        { estimate: joint.estimates[to] - joint.estimates[from], gradient },
      ];
    }),
  );
  return deltaMethod(joint, functionals, [...functionals.keys()]);
}

/** Welch's degrees of freedom for a test that some estimates are equal: the precise ones count least. */
function equalityDegrees({ covariance, adjustedSe = [], degrees = [] }: Joint): number {
  const precisions = adjustedSe.map((se) => se ** -2);
  const whole = total(precisions);
  const weights = precisions.map((precision) => 1 - precision / whole);
  return poolDegrees(covariance, degrees, weights);
}

/** The groups' differences in each of the overall estimates, and a test that there are none. */
export function compare(
  column: string,
  overall: Analysis,
  groups: readonly Group[],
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
    levels: groups.map((group) => ({
      label: group.label,
      n: group.study.sample.frame.length,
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
