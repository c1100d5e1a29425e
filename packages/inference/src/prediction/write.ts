import { type Fit, type Product, RieszError, type Step, type Writer } from '@riesz/core';

/** Collects the steps of a function of so many inputs. */
export function createWriter(inputs: number): { steps: readonly Step[]; add: Writer } {
  const [steps, known] = [[] as Step[], new Map<string, number>()];
  return {
    steps,
    add(step) {
      const key = JSON.stringify(step);
      const value = known.get(key) ?? inputs + steps.push(step) - 1;
      known.set(key, value);
      return value;
    },
  };
}

export function writeFit(add: Writer, fit: Fit): Product[] {
  if (fit.write) return fit.write(add);
  throw new RieszError(
    'unsupported-learner',
    `A fit by "${fit.summary.learner}" cannot be saved, since it needs its training rows or code from outside Riesz. Use "auto", or a linear learner, "forest", "boosting" or "net".`,
  );
}

/** The same sum, with like products gathered and none that is zero. */
export function simplify(products: readonly Product[]): Product[] {
  const gathered = new Map<string, Product>();
  for (const [coefficient, ...values] of products) {
    const key = values.sort((a, b) => a - b).join();
    gathered.set(key, [coefficient + (gathered.get(key)?.[0] ?? 0), ...values]);
  }
  return [...gathered.values()].filter(([coefficient]) => coefficient !== 0);
}
