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

const nonAnswer = new RegExp(
  [
    String.raw`\brefus(ed?|al)\b`,
    String.raw`^declined?( to (answer|say|state|respond))?$|(prefer|rather)s? not`,
    String.raw`(do|did|does)( not|n.?t) (know|answer|remember|recall)|can(not|.?t) (say|choose|remember|recall)`,
    String.raw`^no (answer|response|reply|data|information)|non-?response|\binapplicable`,
    String.raw`\bnot (answered|applicable|ascertained|asked|available|in universe|known|recorded|reported|stated)`,
    String.raw`^(missing|unknown|skipped|(valid|legitimate) skip|dk|na|n/a|niu|iap|rf)($|\s*[,/(:;])`,
  ].join('|'),
  'i',
);

/** Whether a value label says that there was no answer. Surveys often put the code before it. */
export const meansNoAnswer = (label: string): boolean =>
  nonAnswer.test(label.replace(/^[[(]?-?\d+[\]).:=]*\s+/, ''));

const arm = (names: string): RegExp => new RegExp(`^(${names})s?([ _-](group|arm|condition))?$`);
const treatedArm = arm('treat|treated|treatment|intervention|exposed');
const controlArm = arm(
  'control|ctrl|placebo|sham|comparison|holdout|(usual|standard( of)?) care|(un|not?[ -]|non-?)(treated|treatment|intervention|exposed)',
);

/** Whether the labels of the codes 0 and 1 say that 0 is the treated arm. */
export function meansZeroIsTreated(zero = '', one = ''): boolean {
  const [first, second] = [zero.toLowerCase(), one.toLowerCase()];
  // "No control" against "control" names no arms, nor "treatment" against "longer treatment".
  if (controlArm.test(second)) return !controlArm.test(first) && !first.includes(second);
  return treatedArm.test(first) && !treatedArm.test(second) && !second.includes(first);
}
