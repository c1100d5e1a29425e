import { checkOptions, RieszError, rules } from '@riesz/core';
import type { Columns } from '../data/design';
import { findSource, resolveDesign } from './registry';

/**
 * The data that an address such as `design:linear?n=2000&seed=1` stands for; those are the defaults.
 * In a family of worlds the seed draws the world too.
 */
export function generateFrom(address: string): Columns {
  const match = /^design:([^?]+)(?:\?(.*))?$/.exec(address);
  if (!match) {
    throw new RieszError(
      'invalid-option',
      `"${address}" does not name a design. Write it like "design:linear?n=2000&seed=1".`,
    );
  }
  const source = findSource(match[1]);
  const options: { n?: number; seed?: number } = Object.fromEntries(
    [...new URLSearchParams(match[2])].map(([key, text]) => [
      key,
      text.trim() === '' || Number.isNaN(Number(text)) ? text : Number(text),
    ]),
  );
  checkOptions(`The design "${source.name}"`, options, {
    n: rules.whole(1, 10_000_000),
    seed: rules.whole(0),
  });
  const { n = 2000, seed = 1 } = options;
  return resolveDesign(source, seed).generate(n, seed);
}
