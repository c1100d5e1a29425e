import { expect, test } from 'vitest';
import { calibrationCheck, coverageCheck, limitsOf, rmseCheck } from '../../src/accuracy/targets';

test("auto's limit follows the paper's best feasible method, or its oracle where that is larger", () => {
  expect(limitsOf({ design: 'nonlinear', n: 2000, method: 'auto' }).rmse).toBeCloseTo(
    1.05 * 0.138,
    12,
  );
  expect(limitsOf({ design: 'did-trend', n: 500, method: 'auto' }).rmse).toBeCloseTo(
    1.05 * 0.264,
    12,
  );
  expect(limitsOf({ design: 'linear', n: 2000, method: 'auto' })).toEqual({
    rmse: 0.11,
    coverage: 0.93,
  });
});

test("another learner's limits are its own row, with coverage capped at 0.93", () => {
  expect(limitsOf({ design: 'linear', n: 500, method: 'net' })).toEqual({
    rmse: 0.333,
    coverage: 0.744,
  });
  expect(limitsOf({ design: 'did-trend', n: 500, method: 'net' }).coverage).toBe(0.93);
});

test('a shortfall is a miss only beyond two Monte Carlo errors', () => {
  const verdicts = ['met', 'close', 'missed'];
  const at = (values: number[]) => values.map((value) => ({ value, error: 0.003 }));
  expect(at([0.93, 0.908, 0.906]).map((each) => coverageCheck(each, 0.93, 500).verdict)).toEqual(
    verdicts,
  );
  expect(at([0.1, 0.108, 0.109]).map((each) => rmseCheck(each, 0.1).verdict)).toEqual(verdicts);
  expect(at([1.09, 0.895, 1.11]).map((each) => calibrationCheck(each).verdict)).toEqual(verdicts);
});
