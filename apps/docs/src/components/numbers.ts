/** A number to the digits that its standard error supports, with a true minus sign. */
export function rounded(value: number, se: number): string {
  const decimals = se > 0 ? Math.max(0, 2 - Math.floor(Math.log10(se))) : 6;
  const text =
    decimals > 8 || Math.abs(value) >= 1e15 ? value.toExponential(3) : value.toFixed(decimals);
  return text.replace(/^-/, '−');
}

export const pValue = (p: number): string => (p < 0.001 ? '<0.001' : p.toFixed(3));

export const percent = (share: number): string => `${Number((100 * share).toPrecision(10))}%`;
