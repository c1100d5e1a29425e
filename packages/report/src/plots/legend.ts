import type { Content } from '../markup';
import { bar, type Point, whisker } from './marks';
import { colour } from './palette';
import { label, LINE, quiet, widthOf, wrapped } from './text';

export interface Key {
  text: string;
  /** Draws its sample around a point. */
  mark(centre: Point): Content;
}

export const lineKey = (text: string, draw: (from: Point, to: Point) => Content): Key => ({
  text,
  mark: ([x, y]) => draw([x - 8, y], [x + 8, y]),
});

export const intervalKeys = (
  level: string,
  banded: boolean,
  paint: string = colour.muted,
): Key[] => [
  lineKey(`${level} interval`, (from, to) => whisker(from, to, paint)),
  ...(banded ? [lineKey(`${level} simultaneous band`, (from, to) => bar(from, to, paint))] : []),
];

/** Keys that flow from the top left corner, in as many rows as they need. */
export function legend(keys: readonly Key[], width: number): { marks: Content; height: number } {
  let [x, y] = [0, 10];
  const marks = keys.map((key) => {
    const lines = wrapped(key.text, width - 30);
    const span = 24 + Math.max(...lines.map(widthOf));
    if (x > 0 && (x + span > width || lines.length > 1)) [x, y] = [0, y + LINE + 4];
    const extra = LINE * (lines.length - 1);
    const drawn = [key.mark([x + 10, y]), label(lines, x + 24, y + extra / 2, quiet)];
    [x, y] = [extra > 0 ? width : x + span + 12, y + extra];
    return drawn;
  });
  return { marks, height: keys.length > 0 ? y + 20 : 0 };
}
