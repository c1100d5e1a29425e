import {
  checkOptions,
  createRandom,
  deriveSeed,
  type Random,
  RieszError,
  rules,
} from '@riesz/core';
import { listed } from '@riesz/core/messages';
import type { Design } from '../data/design';
import { type Confounding, drawConfoundedLaw } from './law/confounded';
import { additive, network, scores, trees } from './law/confounders';
import { drawLaw, type Law } from './law/law';
import { did } from './models/did';
import { mediation, surrogate } from './models/mediators';
import type { WorldModel } from './models/model';
import { effect, sequence } from './models/sequence';
import { createWorld, type World } from './world';

/** Populations for one model, of which each seed draws a new one. */
export interface WorldFamily {
  readonly name: string;
  /** One line. */
  readonly description: string;
  /** The keys that the studies of all its worlds share. */
  readonly study: Design['study'];
  draw(seed: number): World;
}

const family = (
  name: string,
  subject: string,
  model: WorldModel,
  lawOf = (random: Random): Law => drawLaw(random, model.timeline),
): WorldFamily => ({
  name,
  description: `A new random world in each run: ${subject}`,
  study: model.study,
  draw(seed) {
    checkOptions(`The family "${name}"`, { seed }, { seed: rules.required(rules.whole(0)) });
    const random = createRandom(deriveSeed(seed, name));
    return createWorld(`${name} ${seed}`, model, lawOf(random), random);
  },
});

const confounded = (name: string, subject: string, confounding: Confounding): WorldFamily =>
  family(name, subject, effect, (random) => drawConfoundedLaw(random, confounding));

const twelve = { width: 12, active: 12 };
const sparse = { drawConfounder: additive, active: 5 };

export const worldFamilies: readonly WorldFamily[] = [
  family('world-effect', 'one treatment', effect),
  family('world-sequence-2', 'two treatments in sequence', sequence(2)),
  family('world-sequence-3', 'three treatments in sequence', sequence(3)),
  family('world-sequence-4', 'four treatments in sequence', sequence(4)),
  family('world-did', 'a panel whose trend has covariates that treatment moves', did),
  family('world-surrogate', 'a trial and a survey that share surrogates', surrogate),
  family('world-mediation', 'a treatment with mediators', mediation),
  confounded('world-scores', 'confounding by two risk scores', {
    ...twelve,
    drawConfounder: scores,
  }),
  confounded('world-trees', 'confounding by two deep trees', { ...twelve, drawConfounder: trees }),
  confounded('world-network', 'confounding by a small network', {
    ...twelve,
    drawConfounder: network,
  }),
  confounded('world-wide-100', '100 covariates, of which 5 matter', { ...sparse, width: 100 }),
  confounded('world-wide-400', '400 covariates, of which 5 matter', { ...sparse, width: 400 }),
];

/** The world that a seed draws from a family. */
export function drawWorld(name: string, seed: number): World {
  const found = worldFamilies.find((each) => each.name === name);
  if (found) return found.draw(seed);
  const names = listed(
    worldFamilies.map((each) => each.name),
    worldFamilies.length,
  );
  throw new RieszError(
    'unknown-design',
    `There is no family "${name}". The families are ${names}.`,
  );
}
