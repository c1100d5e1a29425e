import { checkOptions, type Learner, rules } from '@riesz/core';
import { fitKernel, type KernelOptions } from './nystrom';

export type { KernelOptions };

/** Gaussian kernel ridge on a few landmarks (Nyström). */
export function kernel(options: KernelOptions = {}): Learner {
  checkOptions('kernel', options, {
    landmarks: rules.whole(1, 2000),
    bandwidth: rules.positive,
    penalty: rules.positive,
  });
  const settings = { ...options };
  return {
    name: 'kernel',
    losses: ['squared'],
    spec: { name: 'kernel', ...settings },
    fit: (problem, context) => fitKernel(settings, problem, context),
  };
}
