export type Mark = '.' | ',';

/** A number written as text. */
export interface Numeral {
  /** Its value if the file's decimal mark is a point, and if it is a comma; NaN where it cannot be. */
  point: number;
  comma: number;
  /** Its currency or percent sign, if any. */
  unit: string;
}

const currency = String.raw`[A-Z]{0,2}\$|\p{Sc}|(?:USD|EUR|GBP|CHF|JPY|CAD|AUD)(?= |$)`;
const shape = new RegExp(
  String.raw`^([-+]?) ?(${currency})? ?([-+]?)([\d.,](?:[\d.,' ]*\d)?\.?)(e[-+]?\d+|E[-+]?\d+)? ?(${currency}|%)?(-?)$`,
  'u',
);

// Groups of three, or the Indian 12,34,567. A first group cannot start with zero.
const grouped = (separator: string): string =>
  String.raw`[1-9]\d{0,2}(?:[${separator}' ]\d{3})+|[1-9]\d?(?:[${separator}]\d\d)+[${separator}]\d{3}`;
const withPoint = new RegExp(String.raw`^(?:(?:\d+|${grouped(',')})(?:\.\d*)?|\.\d+)$`);
const withComma = new RegExp(String.raw`^(?:(?:\d+|${grouped('.')})(?:,\d+)?|,\d+)$`);

/** Reads numbers as people write them: `$1,234.50`, `1 234,5 €`, `12%`, `−3`, `(40)`, `Inf`. */
export function parseNumeral(written: string): Numeral | undefined {
  if (written.length > 400) return undefined;
  let text = written;
  if (/[^ -~]/.test(text)) {
    // Superscripts and fractions would pass for digits once normalised.
    if (/\p{No}/u.test(text)) return undefined;
    text = text.normalize('NFKC').replace(/[−–‐]/g, '-').replace(/’/g, "'");
  }
  if (/^[-+]?(inf|infinity|∞)$/i.test(text)) {
    const value = text.startsWith('-') ? -Infinity : Infinity;
    return { point: value, comma: value, unit: '' };
  }
  // Accountants' brackets, with the currency sign inside or before them.
  const bracketed = /^([^\d(]{0,4})\((.*)\)$/.exec(text);
  const match = shape.exec(bracketed ? `-${bracketed[1]}${bracketed[2]}` : text);
  if (!match) return undefined;
  const [, outer, before = '', inner, digits, exponent = 'e0', after = '', trailing] = match;
  const sign = outer + inner + trailing;
  if (sign.length > 1 || (before && after)) return undefined;
  // Moving the exponent is exact, where dividing by 100 is not.
  const power = Number(exponent.slice(1)) - (after === '%' ? 2 : 0);
  const value = (plain: string): number => Number(`${sign}${plain}e${power}`);
  const point = withPoint.test(digits) ? value(digits.replace(/[,' ]/g, '')) : NaN;
  const comma = withComma.test(digits)
    ? value(digits.replace(/[.' ]/g, '').replace(',', '.'))
    : NaN;
  if (Number.isNaN(point) && Number.isNaN(comma)) return undefined;
  return { point, comma, unit: before + after };
}

/** The decimal mark that a numeral proves, if it can be read in one way only. */
export function markShown({ point, comma }: Numeral): Mark | undefined {
  return Number.isNaN(comma) ? '.' : Number.isNaN(point) ? ',' : undefined;
}
