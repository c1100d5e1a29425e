/** An operator over whole columns. One with a single argument ignores `b`; `into` may be `a`. */
export type Loop = (a: Float64Array, b: Float64Array, into: Float64Array) => void;

export const pointwise =
  (value: (a: number, b: number) => number): Loop =>
  (a, b, into) => {
    for (let i = 0; i < into.length; i++) into[i] = value(a[i], b[i]);
  };

// Nearly every formula has these, and a loop of their own is ten times as fast as a call a row.

export const add: Loop = (a, b, into) => {
  for (let i = 0; i < into.length; i++) into[i] = a[i] + b[i];
};

export const subtract: Loop = (a, b, into) => {
  for (let i = 0; i < into.length; i++) into[i] = a[i] - b[i];
};

export const multiply: Loop = (a, b, into) => {
  for (let i = 0; i < into.length; i++) into[i] = a[i] * b[i];
};

/** The usual condition of a subgroup, with no column made for its constant. */
export function equalTo(a: Float64Array, level: number, into: Float64Array): void {
  for (let i = 0; i < into.length; i++)
    into[i] = Number.isNaN(a[i]) || Number.isNaN(level) ? NaN : +(a[i] === level);
}

export const both: Loop = (a, b, into) => {
  for (let i = 0; i < into.length; i++) {
    const possible = +(a[i] !== 0) & +(b[i] !== 0);
    into[i] = (Number.isNaN(a[i]) || Number.isNaN(b[i])) && possible ? NaN : possible;
  }
};
