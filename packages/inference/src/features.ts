import { imbalances } from './diagnostics/imbalances';
import { lossTerms } from './diagnostics/loss-terms';
import { trimming } from './diagnostics/trimming';
import type { Addition } from './feature';
import { type Grouping, planGroups } from './groups/groups';
import { type ConditionalEffects, planHeterogeneity } from './heterogeneity/heterogeneity';
import { checkCarried } from './infer/carried';
import { selectMain } from './infer/infer';
import type { Extension } from './plan/extension';
import type { Study } from './prepare/prepare';
import type { Projection } from './projection/format';
import { planProjections } from './projection/projection';
import type { Sensitivity } from './sensitivity/format';
import { appliedFormulas } from './sensitivity/formulas';
import { planSensitivity } from './sensitivity/sensitivity';
import type { ArmBalance } from './table-one/format';
import { planTableOne } from './table-one/table-one';
import { targeting } from './targeting/target';

/** The features' work inside the folds, in the order in which it runs. */
export const extensions: readonly Extension[] = [
  trimming,
  targeting,
  lossTerms,
  imbalances,
  appliedFormulas,
];

/** The features' parts of a result. Each but Table 1 is `undefined` unless the settings ask for it. */
export interface Parts {
  readonly balance?: ArmBalance[];
  readonly projections?: Projection[];
  readonly heterogeneity?: ConditionalEffects;
  readonly sensitivity?: Sensitivity;
  readonly groupings?: Grouping[];
}

/** Plans every feature, so that a fault in any of them is found before the first fit. */
export function planFeatures(study: Study): Addition<Parts> {
  checkCarried(study);
  const planned: { [Key in keyof Parts]: Addition<Parts[Key]> } = {
    balance: planTableOne(study),
    projections: planProjections(selectMain(study)),
    heterogeneity: planHeterogeneity(study),
    sensitivity: planSensitivity(study),
    groupings: planGroups(study),
  };
  return {
    refits: Object.values(planned).reduce((total, own) => total + (own?.refits ?? 0), 0),
    async report(overall, analyse) {
      const parts: Record<string, unknown> = {};
      for (const [key, own] of Object.entries(planned))
        parts[key] = await own?.report(selectMain(overall), analyse);
      return parts;
    },
  };
}
