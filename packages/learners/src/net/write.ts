import type { Product, Writer } from '@riesz/core';
import { writeSum } from '../problem/write';
import type { Link } from './link';
import { layOut } from './memory';

function writeElu(add: Writer, of: number): number {
  const positive = add({ kind: 'above', of, cut: 0 });
  const negative = writeSum(add, [1, of], [-1, of, positive]);
  return writeSum(add, [1, of, positive], [1, add({ kind: 'exp', of: negative })], [-1]);
}

/** The correction that one head of a network makes, from the values of its features. */
export function writeNetwork(
  add: Writer,
  features: readonly number[],
  { sizes, parameters }: { sizes: readonly number[]; parameters: ArrayLike<number> },
  head: number,
  { scale, bound }: Link,
): Product[] {
  const { layers } = layOut(sizes, 1);
  const writeUnit = (layer: number, unit: number, below: readonly number[]): Product[] => {
    const { weights, biases, outputs } = layers[layer];
    return [
      [parameters[biases + unit]],
      ...below.map((value, i): Product => [parameters[weights + i * outputs + unit], value]),
    ];
  };
  const hidden = sizes
    .slice(1, -1)
    .reduce(
      (below, length, layer) =>
        Array.from({ length }, (_, unit) =>
          writeElu(add, writeSum(add, ...writeUnit(layer, unit, below))),
        ),
      features,
    );
  const products = writeUnit(layers.length - 1, head, hidden);
  const output = writeSum(add, ...products);
  const squared = writeSum(add, [1], [bound ** -2, output, output]);
  const damping = bound < Infinity ? [add({ kind: 'power', of: squared, exponent: -0.5 })] : [];
  return products.map(([weight, ...values]) => [scale * weight, ...values, ...damping]);
}
