import type { SavedResult } from '@riesz/inference';
import { expect, test } from 'vitest';
import { plotsOf } from '../src';
import { type Tag, textsOf, xmlTags } from './parse';
import { awkward, fitted, saved } from './results';

const result = await fitted();

const plot = (own: SavedResult, name: string): Tag[] =>
  xmlTags(plotsOf(own).filter((each) => each.name.startsWith(name))[0].svg);

const pointsOf = ({ attributes }: Tag): number[][] =>
  attributes.points.split(' ').map((pair) => pair.split(',').map(Number));

/** Reads a pixel's value off an axis, as a person would: from its first two labelled ticks. */
function reader(tags: Tag[], axis: 'x' | 'y'): (pixel: number) => number {
  const [a, b] = tags
    .filter(({ attributes }) => !attributes['font-size'])
    .filter(({ attributes }) => attributes['text-anchor'] === (axis === 'x' ? 'middle' : 'end'))
    .map(({ text, attributes }) => ({
      value: parseFloat(text.replace('−', '-')) / (text.endsWith('%') ? 100 : 1),
      pixel: Number(attributes[axis]) - (axis === 'y' ? 4 : 0),
    }));
  return (pixel) => a.value + ((pixel - a.pixel) * (b.value - a.value)) / (b.pixel - a.pixel);
}

/** The heights that the upright strokes of one width span. */
const spans = (tags: Tag[], width: string): number[][] =>
  tags
    .filter(({ name, attributes }) => name === 'polyline' && attributes['stroke-width'] === width)
    .map(pointsOf)
    .filter(([from, to]) => from[0] === to[0])
    .map((ends) => ends.map(([, y]) => Number(reader(tags, 'y')(y).toFixed(2)) + 0));

const points = [
  { at: -2, estimate: 'a' },
  { at: 0, estimate: 'b' },
];

test("an event study draws each interval, and the curve's own band, at their values", () => {
  const intervals = [
    { name: 'b', lower: -3.5, upper: -0.5, p: 0.1 },
    { name: 'a', lower: -2.5, upper: 0.5, p: 0.1 },
  ];
  const curve = {
    kind: 'event-study' as const,
    label: 'Years',
    points,
    band: { critical: 3, intervals },
  };
  const tags = plot(saved(['a', 'b'], { curves: [curve] }), 'event-study');
  expect(spans(tags, '1.75')).toEqual([
    [-2, 0],
    [-3, -1],
  ]);
  expect(spans(tags, '14')).toEqual([
    [-2.5, 0.5],
    [-3.5, -0.5],
  ]);
});

test('survival is one minus the risk', () => {
  const tags = plot(
    saved(['a', 'b'], { curves: [{ kind: 'risk', label: 'never', points }] }),
    'survival',
  );
  expect(spans(tags, '1.75')).toEqual([
    [3, 1],
    [4, 2],
  ]);
});

test.each([
  ['incidence', 'incidence'],
  ['competing', 'competing-incidence'],
  ['difference', 'risk-difference'],
] as const)('a curve of kind %s is drawn as it is', (kind, name) => {
  const tags = plot(saved(['a', 'b'], { curves: [{ kind, label: 'treated', points }] }), name);
  expect(spans(tags, '1.75')).toEqual([
    [-2, 0],
    [-3, -1],
  ]);
});

test('along the two marked contours, the bound and its interval are zero', () => {
  const tags = plot(result, 'sensitivity');
  const [x, y] = [reader(tags, 'x'), reader(tags, 'y')];
  const [bound, interval] = tags
    .filter(({ name, attributes }) => name === 'polyline' && attributes['stroke-width'])
    .map(pointsOf)
    .filter(({ length }) => length > 2)
    .map((line) =>
      line.map(([a, b]) => result.confounded(awkward[2], { representer: x(a), outcome: y(b) })),
    );
  expect(result.get(awkward[2]).estimate).toBeLessThan(-0.5);
  for (const { upper } of bound) expect(upper).toBeCloseTo(0, 2);
  for (const own of interval) expect(own.interval.upper).toBeCloseTo(0, 2);
});

test("a thin contour's label is the bound at the place where it stands", () => {
  const tags = plot(result, 'sensitivity');
  const labels = tags.filter(({ name, attributes }) => name === 'text' && attributes.stroke);
  expect(labels.length).toBeGreaterThan(2);
  for (const { text, attributes } of labels) {
    const representer = reader(tags, 'x')(Number(attributes.x));
    const outcome = reader(tags, 'y')(Number(attributes.y) - 4);
    const { upper } = result.confounded(awkward[2], { representer, outcome });
    expect(Number(text.replace('−', '-'))).toBeCloseTo(upper, 2);
  }
});

test('every plot is well-formed, titled, finite, and has a dark theme', () => {
  const plots = plotsOf(result);
  expect(plots.map(({ name }) => name.split('-')[0])).toEqual([
    'estimates',
    'groups',
    'graph',
    'sensitivity',
    'balance',
    'weights',
  ]);
  for (const { svg, title } of plots) {
    expect(textsOf(xmlTags(svg), 'title')).toEqual([title]);
    expect(svg).toContain('prefers-color-scheme:dark');
    expect(svg).not.toMatch(/NaN|Infinity|undefined/);
  }
});

test('names are distinct and safe for files, whatever the regressions are called', () => {
  const regressions = ['../up', 'A', 'a', '日本', '中国', 'x'.repeat(400)].map((name) => ({
    ...result.regressions[0],
    name,
  }));
  const names = plotsOf({ ...result, regressions }).map(({ name }) => name);
  expect(new Set(names).size).toBe(4 + 2 * regressions.length);
  for (const name of names) expect(name).toMatch(/^[a-z][a-z\d-]{0,110}$/);
});

test.each([0, 1e-12, 1e300])('an estimate of %d with no sampling error is still drawn', (value) => {
  const estimates = [{ name: 'a', estimate: value, se: 0, lower: value, upper: value, p: 1 }];
  const curves = [{ kind: 'event-study' as const, label: 't', points: points.slice(0, 1) }];
  for (const { svg } of plotsOf(saved(['a'], { estimates, curves })))
    expect(svg).not.toMatch(/NaN|Infinity/);
});

test('long names that differ only at their ends can be told apart', () => {
  const texts = textsOf(
    plot(saved(['1', '2'].map((end) => 'long_name_'.repeat(30) + end)), 'estimates'),
    'text',
  );
  expect(texts.filter((text) => text.startsWith('…')).map((text) => text.at(-1))).toEqual([
    '1',
    '2',
  ]);
});

test('the graph has an arrow for each use, even where a mean is named as its regression is', () => {
  const graph = [
    { name: 'f', kind: 'regression' as const, uses: [], n: 5 },
    { name: 'g', kind: 'regression' as const, uses: ['f'], n: 6 },
    { name: 'g', kind: 'mean' as const, uses: ['f', 'g'], n: 7 },
  ];
  const own = saved(['g']);
  const tags = plot({ ...own, estimand: { ...own.estimand, graph } }, 'graph');
  expect(textsOf(tags, 'polygon')).toHaveLength(3);
  expect(textsOf(tags, 'text')).toEqual(expect.arrayContaining(['5 rows', '6 rows', '7 rows']));
});

test('an event study marks its base period at zero', () => {
  const curve = { kind: 'event-study' as const, label: 'Years', points, base: [-1] };
  const tags = plot(saved(['a', 'b'], { curves: [curve] }), 'event-study');
  const [, { attributes }] = tags.filter((tag) => tag.name === 'circle' && tag.attributes.stroke);
  expect(reader(tags, 'x')(Number(attributes.cx))).toBeCloseTo(-1, 2);
  expect(reader(tags, 'y')(Number(attributes.cy))).toBeCloseTo(0, 2);
});

test('a dose-response curve is drawn at its doses and estimates, inside its band', () => {
  const points = result.estimates.slice(0, 2).map(({ name }, k) => ({ at: 3 + k, estimate: name }));
  const curve = { kind: 'dose-response' as const, label: 'mg', points, band: result.simultaneous };
  const tags = plot({ ...result, curves: [curve] }, 'dose-response');
  const [x, y] = [reader(tags, 'x'), reader(tags, 'y')];
  const dots = tags.filter(({ name }) => name === 'circle');
  expect(dots).toHaveLength(2);
  dots.forEach(({ attributes }, k) => {
    expect(x(Number(attributes.cx))).toBeCloseTo(3 + k, 2);
    expect(y(Number(attributes.cy))).toBeCloseTo(result.estimates[k].estimate, 1);
  });
  const [corner] = pointsOf(tags.filter(({ name }) => name === 'polygon')[0]);
  expect(y(corner[1])).toBeCloseTo(result.simultaneous!.intervals[0].lower, 1);
});
