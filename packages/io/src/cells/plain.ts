import { type Cells, forms } from './cells';

const [minus, plus, point, comma, zero] = [45, 43, 46, 44, 48];
const powersOfTen = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** The rounding error of `a * b`, exactly (Dekker's product). */
function productError(a: number, b: number): number {
  const [splitA, splitB] = [134_217_729 * a, 134_217_729 * b];
  const [highA, highB] = [splitA - (splitA - a), splitB - (splitB - b)];
  const [lowA, lowB] = [a - highA, b - highB];
  return highA * highB - a * b + highA * lowB + lowA * highB + lowA * lowB;
}

/**
 * The double nearest to `(head * shift + tail) / scale`, or NaN where that is too close to call.
 * Full-precision exports have 17 digits, more than a double holds, so the sum is carried in two.
 */
function longQuotient(head: number, shift: number, tail: number, scale: number): number {
  const high = head * shift;
  const quotient = high / scale;
  const low = productError(head, shift) + tail;
  const correction = (high - quotient * scale - productError(quotient, scale) + low) / scale;
  const doubt = Math.abs(quotient) * 1e-26;
  const value = quotient + (correction - doubt);
  return value === quotient + (correction + doubt) ? value : NaN;
}

function slowly(bytes: Uint8Array, start: number, end: number): number {
  let text = '';
  for (let at = start; at < end; at++) text += String.fromCharCode(bytes[at]);
  return Number(text.replace(',', '.'));
}

/** The exponent in `e-05`, or NaN if the bytes are anything else. */
function exponentOf(bytes: Uint8Array, start: number, end: number): number {
  if ((bytes[start] | 32) !== 101) return NaN;
  const sign = bytes[start + 1];
  let at = start + (sign === minus || sign === plus ? 2 : 1);
  let exponent = at < end && end - at <= 3 ? 0 : NaN;
  for (; at < end; at++) {
    const digit = bytes[at] - zero;
    exponent = digit >= 0 && digit <= 9 ? 10 * exponent + digit : NaN;
  }
  return sign === minus ? -exponent : exponent;
}

/**
 * Adds a plain numeral straight from its bytes, to the same bits as `Number` gives. It declines
 * anything else, and anything that could be an id which a number would change: 007, 12E3, 20 digits.
 */
export function pushPlainNumber(
  cells: Cells,
  bytes: Uint8Array,
  start: number,
  end: number,
): boolean {
  const first = bytes[start] === minus ? start + 1 : start;
  // The first 15 significant digits, which are exact, and the rest.
  let head = 0;
  let tail = 0;
  let tailDigits = 0;
  let mark = -1;
  let at = first;
  for (; at < end; at++) {
    const digit = bytes[at] - zero;
    if (digit >= 0 && digit <= 9) {
      if (head < 1e14) head = 10 * head + digit;
      else {
        tail = 10 * tail + digit;
        tailDigits++;
      }
    } else if (mark < 0 && (bytes[at] === point || bytes[at] === comma)) mark = at;
    else break;
  }
  const wholeDigits = (mark < 0 ? at : mark) - first;
  if (wholeDigits > 1 && bytes[first] === zero) return false;
  if (mark < 0) {
    if (at < end || wholeDigits === 0 || tailDigits > 0) return false;
    cells.push(first > start ? -head : head, forms.number);
    return true;
  }
  const decimals = at - mark - 1;
  const power = at < end ? decimals - exponentOf(bytes, at, end) : decimals;
  if (decimals === 0 || Number.isNaN(power)) return false;
  let value = NaN;
  if (power >= 0 && power <= 22 && tailDigits <= 4) {
    value =
      tailDigits === 0
        ? head / powersOfTen[power]
        : longQuotient(head, powersOfTen[tailDigits], tail, powersOfTen[power]);
  }
  if (Number.isNaN(value)) value = slowly(bytes, first, end);
  const form = bytes[mark] === point ? forms.point : forms.comma;
  cells.push(first > start ? -value : value, form + (at < end ? 0 : Math.min(decimals, 31)));
  return true;
}
