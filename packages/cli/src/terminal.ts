/** Where a command writes, and how it hears of Ctrl-C. Results go out; all else goes to `error`. */
export interface Terminal {
  out(text: string): void;
  error(text: string): void;
  /** Whether `error` is a screen, on which a progress bar can redraw itself. */
  readonly interactive: boolean;
  readonly signal?: AbortSignal;
}

/** Users' text with control characters made visible, so that a label cannot drive the terminal. */
export const printable = (text: string): string =>
  text.replace(
    /[^\P{Cc}\n]/gu,
    (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
