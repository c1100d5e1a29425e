import { subtractFirst } from '../infer/differences';
import { tabulate } from '../infer/estimates';
import type { Joint } from '../infer/joint';
import { waldTest } from '../infer/wald';
import { overallNames } from '../result/account';
import type { Specifications } from '../result/format';
import { nameInVariant } from './names';
import type { Fitted } from './stack';

/** A difference that is this small beside the estimate's own error, and as precise, is only rounding. */
const ROUNDING = 1e-6;

function withoutRounding(differences: Joint, se: number): Joint {
  const { estimates, covariance, adjustedSe } = differences;
  const kept = estimates.map((value, j) =>
    Number(value ** 2 + covariance[j][j] > (ROUNDING * se) ** 2),
  );
  return {
    ...differences,
    estimates: estimates.map((value, j) => kept[j] && value),
    covariance: covariance.map((row, j) => row.map((value, k) => kept[j] && kept[k] && value)),
    adjustedSe: adjustedSe?.map((value, j) => kept[j] && value),
  };
}

/** For each estimate of each outcome, its differences between specifications and a test that there are none. */
export function compareSpecifications(variants: readonly Fitted[], joint: Joint): Specifications {
  const versions = new Map<string, string[]>();
  for (const variant of variants) {
    const { outcome, result } = variant;
    for (const name of overallNames(result).filter((own) => !result.get(own).supplementary)) {
      const of = nameInVariant({ outcome }, name);
      versions.set(of, [...(versions.get(of) ?? []), nameInVariant(variant, name)]);
    }
  }
  const compared = [...versions].flatMap(([of, names]) => {
    if (names.length < 2) return [];
    const first = joint.names.indexOf(names[0]);
    const se = Math.sqrt(joint.covariance[first][first]);
    return { of, differences: withoutRounding(subtractFirst(joint, names), se) };
  });
  return {
    differences: compared.flatMap(({ of, differences }) =>
      tabulate(differences, variants[0].result.level).map((own) => ({ ...own, of })),
    ),
    tests: compared.map(({ of, differences }) =>
      waldTest(of, `"${of}" is the same in every specification`, differences),
    ),
  };
}
