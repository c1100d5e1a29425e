import type { Policy } from '../policies/policy';
import { isNatural } from '../policies/step';
import type { Timeline } from '../timeline/timeline';

/** What the names of the estimates by intention to treat start with. */
export const intention = 'itt ';

/**
 * The policies, which are per protocol, and then each by intention to treat: it gives the first period's
 * treatment, and leaves the rest as they come. Policies that all do no more than that stand alone.
 */
export function addIntentions({ periods }: Timeline, policies: readonly Policy[]): Policy[] {
  const first = periods.filter(({ number }) => number === 0).length;
  const lengthOf = ({ steps }: Policy): number =>
    Math.max(
      first,
      steps.map((step) => step !== undefined && !isNatural(step)).lastIndexOf(true) + 1,
    );
  const until = (policy: Policy, length: number): Policy => ({
    ...policy,
    steps: policy.steps.map((step, t) => (t < length ? step : undefined)),
  });
  const protocols = policies.map((policy) => until(policy, lengthOf(policy)));
  if (policies.every((policy) => lengthOf(policy) === first)) return protocols;
  const intentions = policies.map((policy) => ({
    ...until(policy, first),
    name: intention + policy.name,
    isIntention: true,
  }));
  return [...protocols, ...intentions];
}
