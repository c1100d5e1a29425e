// The kernel in `assembly/columns.ts` is compiled with this file too.

export enum Operation {
  Multiply,
  AddProduct,
  Rescale,
  AddRamp,
  Standardise,
  Clamp,
  Indicate,
  Recur,
  AddFour,
  DotFour,
  Cross,
}

/** An instruction is its operation and its arguments, as so many numbers in double precision. */
export const WORDS = 11;
