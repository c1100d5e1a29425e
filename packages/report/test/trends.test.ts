import type { TrendSensitivity } from '@riesz/core';
import { expect, test } from 'vitest';
import { plotTrends } from '../src';
import { xmlTags } from './parse';

const sensitivity: TrendSensitivity = {
  name: 'event=<0>',
  level: 0.9,
  estimate: 2,
  lower: 1,
  upper: 3,
  smoothness: { intervals: [] },
  relativeMagnitudes: {
    intervals: [
      { bound: 1, lower: 0.5, upper: 3.5 },
      { bound: 2, lower: -1, upper: 5 },
    ],
    breakdown: 1.25,
  },
};

test('each bound has an interval in proportion, beside the original and the breakdown value', () => {
  const plots = plotTrends(sensitivity);
  expect(plots.map(({ name }) => name)).toEqual(['trends-relative-magnitudes']);
  const tags = xmlTags(plots[0].svg);
  const heights = tags
    .filter(({ attributes }) => attributes['stroke-width'] === '1.75')
    .map(({ attributes }) => attributes.points.split(/[ ,]/).map(Number))
    .map(([, from, , to]) => from - to)
    .filter((height) => height > 0);
  expect(heights.map((height) => (height / heights[0]).toFixed(1))).toEqual(['1.0', '1.5', '3.0']);
  expect(tags.map(({ text }) => text)).toEqual(
    expect.arrayContaining(['event=<0>', 'Breakdown at 1.25']),
  );
});
