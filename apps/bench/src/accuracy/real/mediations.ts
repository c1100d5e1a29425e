import {
  chance,
  flip,
  hidden,
  HORIZON,
  meanOver,
  mediate,
  type Planting,
  PUSH,
  SHIFT,
  usualDose,
} from './planting';
import type { Pool, Subject } from './pools';

const roles = { model: 'mediation', treatment: 'd', mediators: ['m'] } as const;

const intermediate: Planting = {
  name: 'intermediate',
  description: 'a mediator with a confounder that the treatment moves',
  study: { ...roles, outcome: 'y', intermediate: ['z'] },
  plant(subject, random, { gain }) {
    const d = flip(random, chance(subject.late));
    const z = mediate(subject, d, random);
    const m = 0.5 * z + mediate(subject, d, random);
    return { d, z, m, y: subject.y + gain * SHIFT * (d + z + m) };
  },
  truth: ({ gain }) => ({ indirect: gain * SHIFT * 1.5 * PUSH, direct: gain * SHIFT * (1 + PUSH) }),
};

const ordered: Planting = {
  ...intermediate,
  name: 'ordered-mediators',
  description: 'the same two, as mediators in order',
  study: { ...roles, outcome: 'y', mediators: ['z', 'm'], ordered: true },
  truth: ({ gain }) => ({
    'through z': gain * SHIFT * 1.5 * PUSH,
    'through m': gain * SHIFT * PUSH,
  }),
};

const RISE = 0.5;

const dose: Planting = {
  name: 'mediated-dose',
  description: 'a dose that acts directly and through a mediator',
  study: { ...roles, outcome: 'y', shift: RISE },
  plant(subject, random, { gain }) {
    const d = usualDose(subject) + random.normal();
    const m = mediate(subject, d, random);
    return { d, m, y: subject.y + gain * SHIFT * (d + m) };
  },
  truth: ({ gain }) => ({ indirect: gain * SHIFT * PUSH * RISE, direct: gain * SHIFT * RISE }),
};

const uptake = ({ early }: Subject, d: number): number => chance(early / 2 + 1.5 * d - 0.75);

const eventRate = (subject: Subject, d: number, m: number): number =>
  0.04 * Math.exp(hidden(subject) + 0.5 * d + 0.7 * m);

/** The risk by the horizon under treatment d, with the mediator as under e. */
const risk = (pool: Pool, d: number, e: number): number =>
  meanOver(pool, (subject) => {
    const [low, high] = [0, 1].map((m) => -Math.expm1(-HORIZON * eventRate(subject, d, m)));
    return low + uptake(subject, e) * (high - low);
  });

const ratio: Planting = {
  name: 'mediated-ratio',
  description: 'an event with the outcome as frailty, and a 0/1 mediator',
  study: { ...roles, outcome: 'y' },
  plant(subject, random) {
    const d = flip(random, chance(subject.late));
    const m = flip(random, uptake(subject, d));
    const [onset, lost] = [eventRate(subject, d, m), 0.25 * chance(subject.early + m - 0.5)].map(
      (rate) => -Math.log(random.uniform()) / rate,
    );
    return { d, m, time: Math.min(onset, lost), event: +(onset < lost), y: +(onset <= HORIZON) };
  },
  truth: (pool) => ({
    'indirect ratio': risk(pool, 1, 1) / risk(pool, 1, 0),
    'direct ratio': risk(pool, 1, 0) / risk(pool, 0, 0),
  }),
};

const censored: Planting = {
  ...ratio,
  name: 'mediated-risk',
  description: 'the same, with censoring by prognosis and mediator',
  study: { ...roles, time: 'time', event: 'event', times: [HORIZON] },
  truth: (pool) => ({
    [`indirect,time=${HORIZON}`]: risk(pool, 1, 1) - risk(pool, 1, 0),
    [`direct,time=${HORIZON}`]: risk(pool, 1, 0) - risk(pool, 0, 0),
  }),
};

export const mediations = [intermediate, ordered, dose, ratio, censored];
