import { checkOptions, RieszError, rules } from '@riesz/core';
import {
  accountOf,
  type LoadedResult,
  loadResult as load,
  type SavedResult,
} from '@riesz/inference';
import { models } from './models';
import { commonRules } from './study';

/** A result that was saved without its model's account gets one, if its options pass the model's rules. */
export function withAccount<Saved extends SavedResult>(result: Saved): Saved {
  const [kind, options] = [models.get(result.model), result.options ?? result.study];
  if (result.account || result.variants || !kind || !options) return result;
  try {
    checkOptions('The result', options, { model: rules.text, ...kind.rules, ...commonRules });
  } catch (error) {
    if (error instanceof RieszError) return result;
    throw error;
  }
  // It is not enumerable, so that the result saves as it was read.
  return Object.defineProperty(result, 'account', { value: accountOf(result, kind, options) });
}

/** A saved result, from its JSON text or the parsed object, with the methods that need no rows. */
export const loadResult = (json: unknown): LoadedResult => withAccount(load(json));
