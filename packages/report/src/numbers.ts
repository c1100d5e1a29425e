import { pValue } from '@riesz/core/messages';

/** A number to a few significant digits, with an exponent only when it is very large or small. */
export function brief(value: number, digits = 3): string {
  const [near, size] = [Number(value.toPrecision(digits)), Math.abs(value)];
  return size !== 0 && (size < 1e-4 || size >= 1e9) ? near.toExponential() : String(near);
}

export const percent = (share: number, digits = 3): string => `${brief(100 * share, digits)}%`;

/** A confidence level, with every digit that the user gave. */
export const levelOf = ({ level }: { level: number }): string => percent(level, 10);

export const withCommas = (number: string): string =>
  number.replace(/(?<![.\d])\d{4,}/g, (digits) => digits.replace(/\B(?=(\d{3})+$)/g, ','));

/** A number for people: with true minus signs, and commas between thousands. */
export const typeset = (number: string): string => withCommas(number).replaceAll('-', '−');

export const stateP = (p: number): string => (p < 0.001 ? 'p < 0.001' : `p = ${pValue(p)}`);
