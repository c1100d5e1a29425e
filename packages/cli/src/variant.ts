import { RieszError } from '@riesz/core';
import { listed } from '@riesz/core/messages';
import type { LoadedResult, VariantName } from '@riesz/inference';
import type { Command } from 'commander';

const KEYS = ['outcome', 'specification'] as const;

export function addVariantFlags(command: Command): void {
  for (const key of KEYS)
    command.option(`--${key} <name>`, `Of a result with several, take this ${key} alone`);
}

/** The result of the one outcome and specification that the flags name. Without those it is the whole, unless one is needed. */
export function selectVariant(
  result: LoadedResult,
  wanted: VariantName,
  needsOne = false,
): LoadedResult {
  const { variants = [] } = result;
  const isNamed = KEYS.some((key) => wanted[key] !== undefined);
  if (!isNamed && !(needsOne && variants.length > 0)) return result;
  const found = variants.find((own) => KEYS.every((key) => own[key] === wanted[key]));
  if (found) return found.result;
  const choices = KEYS.flatMap((key) => {
    const names = [...new Set(variants.flatMap((own) => own[key] ?? []))];
    return names.length > 0 ? `one --${key} of ${listed(names, 20)}` : [];
  });
  throw new RieszError(
    'invalid-option',
    choices.length > 0
      ? `This result holds several studies. Name ${choices.join(', and ')}.`
      : 'This result is of one study. Leave out --outcome and --specification.',
  );
}
