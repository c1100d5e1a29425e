import { checkOptions, RieszError, rules } from '@riesz/core';
import type { Columns } from '../data/design';
import { designNamed } from './registry';

/** The data that an address such as `design:linear?n=2000&seed=1` stands for; those are the defaults. */
export function generateFrom(address: string): Columns {
  const match = /^design:([^?]+)(?:\?(.*))?$/.exec(address);
  if (!match) {
    throw new RieszError(
      'invalid-option',
      `"${address}" does not name a design. Write it like "design:linear?n=2000&seed=1".`,
    );
  }
  const design = designNamed(match[1]);
  const options: { n?: number; seed?: number } = Object.fromEntries(
    [...new URLSearchParams(match[2])].map(([key, text]) => [
      key,
      text.trim() === '' || Number.isNaN(Number(text)) ? text : Number(text),
    ]),
  );
  checkOptions(`The design "${design.name}"`, options, {
    n: rules.whole(1, 10_000_000),
    seed: rules.whole(0),
  });
  return design.generate(options.n ?? 2000, options.seed ?? 1);
}
