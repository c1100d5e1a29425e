import type { Warning } from '@riesz/core';
import { counted, listed } from '@riesz/core/messages';
import type { SequenceOptions } from '../options';
import type { Policy } from '../policies/policy';
import type { Timeline } from '../timeline/timeline';
import { followPolicy, type Plan, reachOf, refuseUnfollowed } from './followers';
import { planStages } from './plan';

/** The first warning of each kind stands for the same one about other policies. */
function abridge(warnings: readonly Warning[]): Warning[] {
  return [...new Set(warnings.map(({ code }) => code))].flatMap((code) => {
    const same = warnings.filter((warning) => warning.code === code);
    if (same.length <= 3) return same;
    const others = counted(same.length - 1, 'other policy', 'other policies');
    return { code, message: `${same[0].message} The same holds for ${others}.` };
  });
}

/**
 * The policies as far as the data follow them. A risk curve stops where its followers run out. A
 * policy with nothing to report is refused, unless it is merely one that a wildcard stands for.
 */
export function planPolicies(
  timeline: Timeline,
  policies: readonly Policy[],
  options: SequenceOptions,
): { plans: Plan[]; warnings: Warning[] } {
  const { periods } = timeline;
  const all = policies
    .map((policy) => followPolicy(timeline, policy, planStages(timeline, policy, options), options))
    .map((plan) => (options.slope || plan.isExpanded ? { ...plan, ending: undefined } : plan));
  const isWhole = (plan: Plan): boolean => reachOf(timeline, plan) === periods.length;
  const hasCurve = ({ stages, isExpanded }: Plan): boolean =>
    !isExpanded && !options.slope && stages.some((_, t) => periods[t].event);
  const plans = all.filter((plan) => isWhole(plan) || hasCurve(plan));
  const absent = all.filter((plan) => !plans.includes(plan));
  const needed = absent.find(({ isExpanded }) => !isExpanded || plans.length === 0);
  if (needed) refuseUnfollowed(timeline, needed);

  const warnings = plans.flatMap((plan) => {
    if (isWhole(plan)) return plan.warnings;
    const { name, stages } = plan;
    const [{ label: last }] = periods
      .filter(({ event }, t) => event && t < stages.length)
      .slice(-1);
    const message = `The followers of policy "${name}" run out in period ${periods[stages.length].label}, so its curve stops at "${name},period=${last}", and so do its differences from other policies.`;
    return [{ code: 'short-curve', message }, ...plan.warnings];
  });
  if (absent.length > 0) {
    const message = `Too few units follow ${absent.length} of the ${counted(all.length, 'policy', 'policies')}, which are left out: ${listed(absent.map(({ name }) => name))}. Set "history" to condition on fewer periods and keep more policies.`;
    warnings.unshift({ code: 'omitted-policies', message });
  }
  return { plans, warnings: abridge(warnings) };
}
