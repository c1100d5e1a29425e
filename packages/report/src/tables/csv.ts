import { visible } from '../markup';

/** A CSV field. Text that a spreadsheet would run as a formula gets an apostrophe before it. */
export function field(value: string | number | undefined): string {
  if (typeof value !== 'string') return String(value ?? '');
  const text = visible(/^(\s*[=+\-@]|[\t\r])/.test(value) ? `'${value}` : value);
  return /[",;\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export const csvLine = (values: readonly (string | number | undefined)[]): string =>
  `${values.map(field).join(',')}\n`;
