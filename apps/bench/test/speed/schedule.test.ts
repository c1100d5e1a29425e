import { expect, test } from 'vitest';
import { savedOn } from '../../src/speed/schedule';

test('cores save what they can run beside the longest chain of tasks, job by job', () => {
  const schedule = [[5], [3, 1, 1, 1]];
  expect([1, 2, 16].map((cores) => savedOn(cores, schedule))).toEqual([0, 3, 3]);
  expect(savedOn(2, [[1, 1, 4]])).toBe(1);
});
