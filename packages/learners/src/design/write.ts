import type { Product, Writer } from '@riesz/core';
import { writeScaled, writeSum } from '../problem/write';
import type { Curves } from './curves';
import type { Design } from './design';

/** The curves of a standardised value. */
function writeCurves(add: Writer, of: number, { count, recipe }: Curves): number[] {
  const { degree, low, high, knots, mixing } = recipe;
  const cube = (knot: number, scale: number): Product => [
    scale,
    add({ kind: 'above', of, cut: knot }),
    add({ kind: 'power', of: writeScaled(add, of, knot, 1), exponent: 3 }),
  ];
  const tail = (knot: number, sign: number): Product[] => [
    cube(knot, sign / (high - knot)),
    cube(high, -sign / (high - knot)),
  ];
  const raw = [
    ...Array.from({ length: degree + 1 }, (_, exponent) => add({ kind: 'power', of, exponent })),
    ...knots.map((knot) => writeSum(add, ...tail(low, 1), ...tail(knot, -1))),
  ];
  return Array.from({ length: count }, (_, c) =>
    writeSum(add, ...raw.map((value, a): Product => [mixing[c * raw.length + a], value])),
  );
}

/** The linear function of a design that has one cell and no bumps. */
export function writeLinear(
  add: Writer,
  { basis, groupOfCell }: Design,
  coefficients: Float64Array,
): Product[] {
  const lines = basis.lines.map(({ input: of, level, centre, scale }) => {
    const raw = level === undefined ? of : add({ kind: 'among', of, codes: [level] });
    return writeScaled(add, raw, centre, scale);
  });
  const curves = basis.curves.flatMap((own) => writeCurves(add, lines[own.of - 1], own.curves));
  const features = [
    [],
    ...[...lines, ...curves].map((value) => [value]),
    ...basis.products.map((pair) => pair.map((line) => lines[line - 1])),
  ];
  for (const { input: of, features: dummies } of basis.factors) {
    dummies.forEach((feature, level) => {
      if (feature >= 0) features[feature] = [add({ kind: 'among', of, codes: [level] })];
    });
  }
  return features.map((values, k) => [coefficients[groupOfCell[1] * basis.size + k], ...values]);
}
