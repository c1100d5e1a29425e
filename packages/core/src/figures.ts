/** A number to the digits that its standard error supports: three of the error's own. */
export function rounded(value: number, se: number): string {
  if (!(se > 0)) return String(Number(value.toPrecision(6)));
  const decimals = 2 - Math.floor(Math.log10(se));
  return decimals > 8 || Math.abs(value) >= 1e15
    ? value.toExponential(3)
    : value.toFixed(Math.max(0, decimals));
}

export const percent = (share: number, digits = 3): string =>
  `${Number((100 * share).toPrecision(digits))}%`;

export const pValue = (p: number): string => (p < 0.001 ? '<0.001' : p.toFixed(3));
