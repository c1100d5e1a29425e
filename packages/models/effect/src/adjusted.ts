import { col, type Formula, type Mean, mean, type Regression, regression } from '@riesz/core';
import type { Contrast } from '@riesz/core/model';
import { nameArms } from './arms';
import { type Design, type Propensity, propensityColumns } from './propensity';

interface Adjustment {
  readonly covariates?: readonly string[];
  readonly target?: 'all' | 'treated';
  readonly propensity?: Propensity;
}

/** What a known design gives a regression: the design, and its representer in each mean over everyone. */
interface Known {
  readonly design: Design;
  readonly representer: Record<string, Formula>;
}

export const weighArms = ({ toAll }: Design, { treated, control }: Contrast): Formula =>
  toAll(treated).minus(toAll(control));

/**
 * The adjusted effects of one column on a response. Each is a single mean, so that it has one
 * representer.
 */
export function adjusted(
  name: string,
  response: Formula,
  cause: string,
  { covariates: named = [], target, propensity }: Adjustment,
  known?: Known,
): { contrast: (arms: Contrast) => Mean; fit?: Regression } {
  const covariates = [...new Set([...named, ...propensityColumns(propensity)])];
  if (target === 'treated') {
    const contrast = ({ treated, control }: Contrast): Mean => {
      const untreated = regression(response, {
        given: covariates,
        among: col(cause).eq(control),
        representer: known?.design.toArm(control, treated).times(-1),
        name,
      });
      return mean(response.minus(untreated), {
        among: col(cause).eq(treated),
        comparison: untreated,
      });
    };
    return { contrast };
  }
  const given = [...covariates, cause];
  const fit = regression(response, { given, representer: known?.representer, name });
  const contrast = ({ treated, control }: Contrast): Mean =>
    mean(fit.at({ [cause]: treated }).minus(fit.at({ [cause]: control })));
  return { contrast, fit };
}

export function weighEffects(design: Design, contrasts: ReadonlyMap<string, Contrast>): Known {
  const entries = [...contrasts].flatMap(([name, arms]): [string, Formula][] => [
    [name, weighArms(design, arms)],
    [nameArms(contrasts, arms, true)[1], design.toAll(arms.control)],
  ]);
  return { design, representer: Object.fromEntries(entries) };
}
