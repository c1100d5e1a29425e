import type { Fit, Product, Writer } from '@riesz/core';

export const writeSum = (add: Writer, ...products: Product[]): number =>
  add({ kind: 'sum', products });

/** `(value − centre) × scale`. */
export const writeScaled = (add: Writer, of: number, centre: number, scale: number): number =>
  writeSum(add, [scale, of], [-centre * scale]);

export const scaleProducts = (products: readonly Product[], scale: number): Product[] =>
  products.map(([coefficient, ...values]) => [scale * coefficient, ...values]);

/** Writes a weighted sum of fits, if each of them can be written. */
export const writeBlend = (
  fits: readonly Pick<Fit, 'write'>[],
  weights: readonly number[] = [],
): Fit['write'] =>
  fits.every(({ write }) => write)
    ? (add) => fits.flatMap((fit, k) => scaleProducts(fit.write?.(add) ?? [], weights[k] ?? 1))
    : undefined;
