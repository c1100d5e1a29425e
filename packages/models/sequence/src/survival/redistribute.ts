/**
 * How many units of an arm each of its units stands for when it leaves, if each censored one hands
 * its own on to those that outlast it. These are Kaplan and Meier's steps. Rows come in order of exit.
 */
export function redistribute(
  times: Float64Array,
  failed: Uint8Array,
  marks: Uint8Array,
): { rows: Int32Array; units: Float64Array } {
  const rows = Int32Array.from(marks.keys())
    .filter((row) => marks[row])
    .sort((a, b) => times[a] - times[b] || failed[b] - failed[a]);
  const units = new Float64Array(times.length);
  let each = 1;
  rows.forEach((row, i) => {
    if (!failed[row]) each *= (rows.length - i) / (rows.length - i - 1);
    units[row] = each;
  });
  return { rows, units };
}
