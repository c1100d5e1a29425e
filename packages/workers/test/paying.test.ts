import { expect, test } from 'vitest';
import { inSharedMemory } from '../src/memory';
import { threadsFor, threadsPay } from '../src/paying';

test('a slow first task is put down to compiling, and a last task is never sent away', () => {
  expect(threadsPay({ left: 49, latest: 0.1, spent: 0.1, warm: false })).toBe(false);
  expect(threadsPay({ left: 4, latest: 1, spent: 1, first: true, warm: false })).toBe(false);
  expect(threadsPay({ left: 45, latest: 0.1, spent: 0.5, warm: false })).toBe(true);
  expect(threadsPay({ left: 1, latest: 60, spent: 60, warm: true })).toBe(false);
});

test('no core is idle for much of a job, whatever its number of tasks', () => {
  for (let cores = 2; cores <= 16; cores++) {
    for (let tasks = cores; tasks <= 100; tasks++) {
      const count = threadsFor(tasks, 0, cores, Infinity);
      let time = 0;
      for (let left = tasks; left > 0; left -= count)
        time += Math.max(1, Math.min(left, count) / cores);
      expect(tasks / time / cores, `${tasks} on ${cores}`).toBeGreaterThan(0.75);
      expect(count).toBeLessThan(2 * cores);
    }
  }
});

test('threads are as few as the tasks, the cores or the memory allow', () => {
  expect(threadsFor(3, 0, 16, Infinity)).toBe(3);
  expect(threadsFor(5, 0, 1, Infinity)).toBe(1);
  expect(threadsFor(5, 2 ** 27, 2, Infinity)).toBe(2);
  expect(threadsFor(16, 2 ** 30, 16, 2 ** 32)).toBe(1);
});

test('an array that is used twice is copied to shared memory once', () => {
  const values = Float64Array.of(1, NaN);
  const data = { columns: new Map([['x', { values }]]), again: [values], names: new Set(['x']) };
  const copy = inSharedMemory(data) as typeof data;
  expect([...copy.again[0]]).toEqual([1, NaN]);
  expect(copy.again[0].buffer).toBeInstanceOf(SharedArrayBuffer);
  expect(copy.columns.get('x')!.values).toBe(copy.again[0]);
  expect(copy.names).toEqual(data.names);
});
