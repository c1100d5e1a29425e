import { extent, ticks } from 'd3-array';
import { type Content, element } from '../markup';
import { brief, typeset } from '../numbers';
import { segment } from './marks';
import { colour } from './palette';
import { centred, flushRight, label, quiet, widthOf, wrapped } from './text';

export type Domain = readonly [least: number, most: number];
export type Scale = (value: number) => number;

export interface Axis {
  domain: Domain;
  title: string;
  /** Candidates for its ticks, in place of round numbers. */
  at?: readonly number[];
  format?: (value: number) => string;
}

/** The range of some values with a margin, which is never empty. */
export function domainOf(values: readonly number[], margin = 0.05): Domain {
  const [least = 0, most = 0] = extent(values);
  const size = Math.max(Math.abs(least), Math.abs(most));
  const room = most - least > 1e-9 * size ? margin * (most - least) : size / 2 || 1;
  return [least - room, most + room];
}

const scaleOf =
  ([least, most]: Domain, from: number, to: number): Scale =>
  (value) =>
    from + ((value - least) / (most - least)) * (to - from);

const tickText = (axis: Axis, value: number): string =>
  axis.format?.(value) ?? typeset(brief(value, 12));

/** Ticks along the bottom of an area, thinned until their labels have room. */
function bottomAxis(
  axis: Axis,
  [left, right]: Domain,
  [top, bottom]: Domain,
): { x: Scale; marks: Content; height: number } {
  const x = scaleOf(axis.domain, left, right);
  const all = axis.at ?? ticks(...axis.domain, Math.max(3, (right - left) / 80));
  const room = 8 + Math.max(...all.map((value) => widthOf(tickText(axis, value))));
  const gap = Math.min(...all.slice(1).map((value, i) => x(value) - x(all[i])));
  const stride = Math.max(1, Math.ceil(room / gap));
  const anchor = Math.max(0, all.indexOf(0));
  const marks = all
    .filter((_, i) => (i - anchor) % stride === 0)
    .map((value) => [
      segment([x(value), axis.at ? bottom : top], [x(value), bottom + 4], colour.grid),
      label(tickText(axis, value), x(value), bottom + 14, { ...centred, ...quiet }),
    ]);
  const lines = wrapped(axis.title, right - left + 30);
  const title = label(lines, (left + right) / 2, bottom + 26 + 8 * lines.length, centred);
  return { x, marks: [marks, title], height: bottom + 30 + 15 * lines.length };
}

/** Two axes around an area that is `tall` pixels high. */
export function plane(
  across: Axis,
  up: Axis,
  width: number,
  tall: number,
): { x: Scale; y: Scale; marks: Content; height: number } {
  const values = up.at ?? ticks(...up.domain, Math.max(3, tall / 55));
  const left = 28 + Math.max(0, ...values.map((value) => widthOf(tickText(up, value))));
  const [top, right] = [8, width - 16];
  const y = scaleOf(up.domain, top + tall, top);
  const { x, marks, height } = bottomAxis(across, [left, right], [top, top + tall]);
  const rules = values.map((value) => [
    segment([left, y(value)], [right, y(value)], colour.grid),
    label(tickText(up, value), left - 6, y(value), { ...flushRight, ...quiet }),
  ]);
  const title = element(
    'g',
    { transform: `translate(8 ${top + tall / 2}) rotate(-90)` },
    label(up.title, 0, 0, centred),
  );
  return { x, y, marks: [marks, rules, title], height };
}

/** One row for each name, over an axis. `y` holds the rows' centres. */
export function namedRows(
  names: readonly string[],
  axis: Axis,
  width: number,
): { x: Scale; y: number[]; bottom: number; marks: Content; height: number } {
  const lines = names.map((name) => wrapped(name, 0.44 * width));
  const left = 12 + Math.max(...lines.flat().map(widthOf));
  let bottom = 0;
  const y = lines.map(({ length }) => {
    const tall = 15 * length + (names.length > 8 ? 6 : 14);
    return (bottom += tall) - tall / 2;
  });
  const { x, marks, height } = bottomAxis(axis, [left, width - 20], [0, bottom]);
  const labels = lines.map((own, i) => label(own, left - 10, y[i], flushRight));
  return { x, y, bottom, marks: [marks, labels], height };
}
