import { custom, type Estimand, type Formula, mean, type Regression } from '@riesz/core';
import type { Contrast } from '@riesz/core/model';

/** The mean difference that each contrast of arms makes to the index. */
export function compareArms(
  response: Regression,
  treatment: string,
  contrasts: ReadonlyMap<string, Contrast>,
  among?: Formula,
): Estimand {
  const means = [...contrasts].map(([name, { treated, control }]) => {
    const effect = response
      .at({ [treatment]: treated })
      .minus(response.at({ [treatment]: control }));
    return [name, mean(effect, { among })] as const;
  });
  return custom({ means: Object.fromEntries(means) });
}
