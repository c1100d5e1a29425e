// A fitted function as plain data, which is how a saved model holds it. Its values are numbered: first
// the inputs, and then one for each step.

/** A coefficient times some values. With no values it is a constant. */
export type Product = readonly [coefficient: number, ...values: number[]];

/** A simple function of earlier values. */
export type Step =
  | { readonly kind: 'sum'; readonly products: readonly Product[] }
  /** 1 if the value is above a cut, or is one of some codes, and else 0. */
  | { readonly kind: 'above'; readonly of: number; readonly cut: number }
  | { readonly kind: 'among'; readonly of: number; readonly codes: readonly number[] }
  /** Straight lines between points whose `x` rises, and flat beyond the first and the last. */
  | {
      readonly kind: 'interpolate';
      readonly of: number;
      readonly x: readonly number[];
      readonly y: readonly number[];
    }
  /** `cos(degree × arccos(value))`, of a value between −1 and 1. */
  | { readonly kind: 'chebyshev'; readonly of: number; readonly degree: number }
  | { readonly kind: 'power'; readonly of: number; readonly exponent: number }
  | { readonly kind: 'exp'; readonly of: number };

/** Takes a step, and returns the number of its value. A step that is repeated has the same number. */
export type Writer = (step: Step) => number;
