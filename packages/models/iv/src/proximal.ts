import {
  checkOptions,
  col,
  custom,
  type Mean,
  mean,
  type Model,
  type Rule,
  rules,
} from '@riesz/core';
import { type Contrast, findContrast } from '@riesz/core/model';
import { bridge, checkProxies, checkProxyRoles, type ProxyOptions, proxyRules } from './bridge';
import { proximalWords } from './words/proximal';

export interface ProximalOptions extends ProxyOptions {
  /** The units that the effect is averaged over. Default `all`. */
  readonly target?: 'all' | 'treated';
}

/** The rules for the options of `proximal`. */
export const proximalRules = {
  ...proxyRules,
  target: rules.about('The units that the effect is averaged over', rules.oneOf('all', 'treated')),
} satisfies Record<keyof ProximalOptions, Rule>;

function effectOf(options: ProximalOptions, { treated, control }: Contrast): Mean {
  const { treatment } = options;
  const outcome = col(options.outcome);
  if (options.target === 'treated') {
    const among = col(treatment).eq(control);
    const untreated = bridge(outcome, [], options, { name: 'bridge', among });
    return mean(outcome.minus(untreated), {
      among: col(treatment).eq(treated),
      comparison: untreated,
    });
  }
  const fit = bridge(outcome, [treatment], options, { name: 'bridge' });
  return mean(fit.at({ [treatment]: treated }).minus(fit.at({ [treatment]: control })));
}

/** The effect of a binary treatment under a hidden confounder, from two sets of its proxies. */
export function proximal(options: ProximalOptions): Model {
  checkOptions('proximal', options, proximalRules);
  checkProxyRoles(options);
  return {
    name: 'proximal',
    definition: { ...proximalKind, options },
    prepare(frame) {
      checkProxies(frame, options);
      const contrast = findContrast(frame, options.treatment, options.treated);
      return {
        frame,
        estimand: custom({ means: { effect: effectOf(options, contrast) } }),
        contrast,
      };
    },
  };
}

export const proximalKind = { ...proximalWords, rules: proximalRules, build: proximal };
