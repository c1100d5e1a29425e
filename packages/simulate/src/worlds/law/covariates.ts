import type { Random } from '@riesz/core';
import { normalCdf } from '../../data/draw';
import { between, pick, repeat, resize, shuffled } from './choices';

export type Value = number | string;

interface Kind {
  /** The value in the data, from a standard normal one. */
  record(latent: number): Value;
  /** What the world's surfaces see of a recorded value, on a scale near 1. */
  read(value: Value): number;
  /** Its levels have no order, or are only two, so no shape applies to it. */
  readonly nominal?: boolean;
}

export interface Covariate extends Kind {
  /** Its latent value's correlation with the factor that all covariates share. */
  readonly loading: number;
}

function normal(random: Random): Kind {
  const [centre, scale] = [between(random, -5, 50), 10 ** between(random, -1, 1.5)];
  return { record: (z) => centre + scale * z, read: (value) => (Number(value) - centre) / scale };
}

const uniform = (): Kind => ({
  record: normalCdf,
  read: (value) => (Number(value) - 0.5) * Math.sqrt(12),
});

function skewed(random: Random): Kind {
  const skew = between(random, 0.3, 0.8);
  return { record: (z) => Math.exp(skew * z), read: (value) => Math.log(Number(value)) / skew };
}

function count(random: Random): Kind {
  const typical = between(random, 2, 8);
  const scale = Math.sqrt(typical);
  return {
    record: (z) => Math.max(0, Math.round(typical + scale * z)),
    read: (value) => (Number(value) - typical) / scale,
  };
}

function binary(random: Random): Kind {
  const cut = between(random, -1, 1);
  return { record: (z) => Number(z > cut), read: (value) => 2 * Number(value) - 1, nominal: true };
}

function category(random: Random): Kind {
  const labels = shuffled(random, [...'abcdefgh'].slice(0, 3 + random.below(6)));
  const ranks = labels.map((_, level) => level - (labels.length - 1) / 2);
  const scores = resize(random.shuffle(ranks), Math.sqrt(labels.length));
  // A power of a uniform value makes the levels unequal in size.
  const power = between(random, 1, 1.6);
  return {
    record: (z) => labels[Math.ceil(labels.length * normalCdf(z) ** power) - 1],
    read: (value) => scores[labels.indexOf(String(value))],
    nominal: true,
  };
}

/** Correlated covariates of mixed kinds. The first two are continuous. */
export function drawCovariates(random: Random, width: number): Covariate[] {
  const continuous = [normal, normal, uniform, skewed];
  const mixed = [...continuous, count, binary, ...pick(random, [[], [binary], [category]])];
  const correlation = between(random, 0, 0.75);
  return repeat(width, (j) => ({
    ...pick(random, j < 2 ? continuous : mixed)(random),
    loading: correlation * between(random, -0.5, 1),
  }));
}

/** One unit's values, from its common factor and a source of standard normal numbers. */
export const recordCovariates = (
  covariates: readonly Covariate[],
  factor: number,
  normal: () => number,
): Value[] =>
  covariates.map((covariate) =>
    covariate.record(covariate.loading * factor + Math.sqrt(1 - covariate.loading ** 2) * normal()),
  );
