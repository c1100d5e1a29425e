import { createRandom } from '@riesz/core';
import type { Result } from '@riesz/inference';
import { expect } from 'vitest';

export const exact = { learner: 'ols', folds: 1 };

/** `p` has slope 2 and `d` has effect 1, through `s`. `z` and `w` are proxies of what confounds them. */
export function confounded(n: number, seed = 1) {
  const { normal, uniform } = createRandom(seed);
  return Array.from({ length: n }, () => {
    const [hidden, x, cost, noise] = [normal(), normal(), normal(), normal()];
    const [z, w] = [hidden + 0.5 * normal(), hidden + 0.5 * normal()];
    const p = cost + 0.5 * x + hidden;
    const d = Number(uniform() < 1 / (1 + Math.exp(-hidden)));
    const s = d + hidden + normal();
    const [sales, y] = [2 * p + x + hidden + normal(), s + x + hidden + normal()];
    return { x, cost, noise, z, w, p, d, s, sales, y, recent: Number(uniform() < 0.5) };
  });
}

export function expectSame(found: Result, expected: Result): void {
  expect(found.get('effect').estimate).toBeCloseTo(expected.get('effect').estimate, 9);
  expect(found.get('effect').se).toBeCloseTo(expected.get('effect').se, 9);
}

export const failure = (code: string, message: RegExp) => ({
  code,
  message: expect.stringMatching(message),
});
