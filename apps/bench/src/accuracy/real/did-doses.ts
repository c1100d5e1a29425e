import { chance, flip, meanOver, type Planting, SHIFT } from './planting';
import type { Subject } from './pools';

const DOSES = [1, 2, 3];

const respond = (dose: number): number => SHIFT * Math.sqrt(dose);

/** A treated subject's chance of each dose: one, another by its prognosis, and another by a coin. */
function shareDoses({ early }: Subject): number[] {
  const more = chance(early);
  return [(1 - more) / 2, 1 / 2, more / 2];
}

export const didDoses: Planting = {
  name: 'did-dose',
  continuous: true,
  description: 'two cohorts and three doses, with the outcome as the trend',
  study: { model: 'did', unit: 'id', time: 'time', dose: 'd', outcome: 'y' },
  plant({ y, early, late }, random, { subjects, gain }) {
    const cohort = flip(random, chance(late)) ? 2 + flip(random, 0.5) : Infinity;
    const dose = 1 + flip(random, chance(early)) + flip(random, 0.5);
    const [start, drift] = [0, 1].map(() => subjects[random.below(subjects.length)].y);
    return [start, start + y, start + y + drift].map((untreated, t) => {
      const d = t + 1 >= cohort ? dose : 0;
      return { time: t + 1, d, y: untreated + gain * respond(d) };
    });
  },
  truth(pool) {
    const total = (read: (dose: number) => number): number =>
      meanOver(pool, (subject) =>
        shareDoses(subject).reduce(
          (sum, share, k) => sum + chance(subject.late) * share * read(DOSES[k]),
          0,
        ),
      );
    return {
      'per dose': (pool.gain * total(respond)) / total((dose) => dose),
      ...Object.fromEntries(DOSES.map((dose) => [`dose=${dose}`, pool.gain * respond(dose)])),
    };
  },
};
