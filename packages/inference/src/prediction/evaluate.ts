import type { Product, Step } from '@riesz/core';
import { countUpTo } from '@riesz/core/columns';
import type { Expansion } from './format';

/** Rows at a time. A function may have thousands of steps, and each needs a column. */
const BLOCK = 512;

/** Some rows' values of the inputs, and then of each step. */
export type Values = readonly Float64Array[];

function addProduct(total: Float64Array, product: Product, values: Values): void {
  const [coefficient, ...positions] = product;
  const factors = positions.map((position) => values[position]);
  for (let i = 0; i < total.length; i++) {
    let value = coefficient;
    for (let k = 0; k < factors.length && value !== 0; k++) value *= factors[k][i];
    total[i] += value;
  }
}

export function sumProducts(products: readonly Product[], values: Values): Float64Array {
  const total = new Float64Array(values[0].length);
  for (const product of products) addProduct(total, product, values);
  return total;
}

function interpolate(value: number, x: readonly number[], y: readonly number[]): number {
  const next = countUpTo(x, value);
  if (next === 0 || next === x.length) return y[Math.max(0, next - 1)];
  return y[next - 1] + ((value - x[next - 1]) / (x[next] - x[next - 1])) * (y[next] - y[next - 1]);
}

function takeStep(step: Step, values: Values): Float64Array {
  if (step.kind === 'sum') return sumProducts(step.products, values);
  const own = values[step.of];
  switch (step.kind) {
    case 'above':
      return own.map((value) => Number(value > step.cut));
    case 'among':
      return own.map((value) => Number(step.codes.includes(value)));
    case 'interpolate':
      return own.map((value) => interpolate(value, step.x, step.y));
    case 'chebyshev':
      return own.map((value) =>
        Math.cos(step.degree * Math.acos(Math.max(-1, Math.min(1, value)))),
      );
    case 'power':
      return own.map((value) => value ** step.exponent);
    case 'exp':
      return own.map(Math.exp);
  }
}

/** Takes the steps on each block of rows in turn. */
export function visitBlocks(
  steps: readonly Step[],
  inputs: Values,
  visit: (values: Values, start: number) => void,
): void {
  for (let start = 0; start < inputs[0].length; start += BLOCK) {
    const values = inputs.map((input) => input.subarray(start, start + BLOCK));
    for (const step of steps) values.push(takeStep(step, values));
    visit(values, start);
  }
}

export function evaluateExpansion({ steps, products }: Expansion, inputs: Values): Float64Array {
  const result = new Float64Array(inputs[0].length);
  visitBlocks(steps, inputs, (values, start) => result.set(sumProducts(products, values), start));
  return result;
}
