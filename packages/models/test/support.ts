import { createRandom, type Frame, type Random } from '@riesz/core';
import type { Result } from '@riesz/inference';
import { readTableFile } from '@riesz/io/node';
import { expect } from 'vitest';

/** The settings under which the debiased estimate is nested least squares. */
export const exact = { learner: 'ols', folds: 1 } as const;

export const dataFolder = process.env.RIESZ_DATA;

export const publicData = async (name: string): Promise<Frame> =>
  (await readTableFile(`${dataFolder}/${name}.csv`)).frame;

/** 1 with the logistic function of an index as its chance. */
export const coin = (random: Random, index = 0): number =>
  Number(random.uniform() < 1 / (1 + Math.exp(-index)));

/** Seeded rows, each with an id, a weight `w`, a cluster `school` and a group `sex`. */
export function drawRows<Row>(
  count: number,
  draw: (random: Random) => Row,
): (Row & { id: number; w: number; school: number; sex: string })[] {
  const random = createRandom(11);
  return Array.from({ length: count }, (_, id) => ({
    ...draw(random),
    id,
    w: 1 + random.below(3),
    school: random.below(50),
    sex: 'fm'[id % 2],
  }));
}

/** Two results agree in estimate and standard error: on every name, or on one of each. */
export function expectSame(result: Result, other: Result, name?: string, otherName = name): void {
  const names = name === undefined ? other.estimates.map((each) => each.name) : [name];
  for (const own of names) {
    const [found, wanted] = [result.get(own), other.get(otherName ?? own)];
    expect(found.estimate).toBeCloseTo(wanted.estimate, 8);
    expect(found.se).toBeCloseTo(wanted.se, 8);
  }
}

/** What a RieszError with this code and message matches. */
export const fault = (code: string, message: RegExp): object => ({
  code,
  message: expect.stringMatching(message) as string,
});

export const codesOf = ({ warnings }: Result): string[] => warnings.map(({ code }) => code);
