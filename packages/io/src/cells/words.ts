/** Text without the spaces, invisible marks and padding around it, its accents composed. */
export function tidy(text: string): string {
  if (/^[!-~]([ -~]*[!-~])?$/.test(text)) return text;
  return text
    .replace(/[\0\u200b\u200e\u200f\ufeff]/g, '')
    .trim()
    .normalize();
}

/** Whether a word is one that programs write for a missing value. */
export function meansMissing(text: string): boolean {
  // "Na" and "Nan" are names, so those spellings are not here.
  return /^(NA|na|NaN|-?nan|NAN|NaT|\\N|\.[a-z]?)$/.test(text) || missingInAnyCase.test(text);
}

const missingInAnyCase = /^(n\/a|n\.a\.|#n\/a|#na|<na>|null|\(null\)|#null!)$/i;

/** 1 or 0 for a word that means true or false. */
export function truthOf(text: string): number | undefined {
  if (/^(true|yes)$/i.test(text)) return 1;
  return /^(false|no)$/i.test(text) ? 0 : undefined;
}
