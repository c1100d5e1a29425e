import { RieszError } from '@riesz/core';
import type { VariantName } from '../result/format';

const KEYS = ['outcome', 'specification'] as const;

const listKeys = (variant: VariantName): [key: string, name: string][] =>
  KEYS.flatMap((key) => (variant[key] === undefined ? [] : [[key, variant[key]]]));

/** An estimate's name in the whole result, such as `effect[outcome=revenue]`. */
export const nameInVariant = (variant: VariantName, name: string): string =>
  name +
  listKeys(variant)
    .map(([key, own]) => `[${key}=${own}]`)
    .join('');

export const namesVariant = (name: string): boolean =>
  KEYS.some((key) => name.includes(`[${key}=`));

/** Such as `revenue`, `short` or `revenue, short`. */
export const titleOf = (variant: VariantName): string =>
  listKeys(variant)
    .map(([, own]) => own)
    .join(', ');

/** Such as `outcome "revenue"`. */
export const describeVariant = (variant: VariantName): string =>
  listKeys(variant)
    .map(([key, own]) => `${key} "${own}"`)
    .join(' in ');

/** A fault in one variant, saying which. */
export function blame(variant: VariantName, error: unknown): unknown {
  if (!(error instanceof RieszError)) return error;
  const message = `For ${describeVariant(variant)}: ${error.message}`;
  return new RieszError(error.code, message, { cause: error });
}
