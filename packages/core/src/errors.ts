import type { Suggested } from './suggested';
import type { WarningCode } from './warning-codes';

/**
 * A fault in the user's input. The message names the cause and the fix; `code` is stable across
 * releases, so programs can branch on it.
 */
export class RieszError extends Error {
  override readonly name = 'RieszError';

  constructor(
    readonly code: string,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }

  /** By name, so that errors from a second copy of this package (ESM beside CJS) match too. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof Error && value.name === 'RieszError';
  }
}

/** What was thrown, as text to quote inside a sentence. */
export const errorMessage = (error: unknown): string =>
  (error instanceof Error ? error.message : String(error)).replace(/\.$/, '');

/** Something that may make an estimate untrustworthy, with its likely cause and remedy. */
export interface Warning {
  code: Suggested<WarningCode>;
  message: string;
}
