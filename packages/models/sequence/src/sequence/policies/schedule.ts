import { isObject, RieszError } from '@riesz/core';
import { counted, listed, suggestion } from '@riesz/core/messages';
import { formulaRule } from '@riesz/core/model';
import { type Assignment, type Choice, isLottery } from '../options';
import type { Period } from '../timeline/timeline';

function refuse(message: string): never {
  throw new RieszError('invalid-policy', message);
}

const isByName = (entry: Assignment): entry is Readonly<Record<string, Choice>> =>
  isObject(entry) && !formulaRule.accepts(entry) && !isLottery(entry);

function pick(entry: Assignment, policy: string, treatment: string, names: string[]): Choice {
  if (!isByName(entry)) return entry;
  const stray = Object.keys(entry).find((key) => !names.includes(key));
  if (stray !== undefined) {
    const hint = suggestion(stray, [...names, 'chance', 'odds']);
    refuse(
      `Policy "${policy}" sets "${stray}", which is no treatment.${hint} Give "chance" alone, "odds" alone, or a formula for each of ${listed(names)}.`,
    );
  }
  const choice = new Map<string, Choice>(Object.entries(entry)).get(treatment);
  if (choice !== undefined) return choice;
  return refuse(
    `Policy "${policy}" does not say what to do with "${treatment}". Give it a formula too; "${treatment}" itself leaves it as it was.`,
  );
}

/**
 * What a policy does with each period's treatment. Its list has an entry for each period that gives
 * a treatment, and the last repeats; or it has one for every period.
 */
export function spreadSchedule(
  periods: readonly Period[],
  policy: string,
  given: readonly Assignment[] | Assignment,
): (Choice | undefined)[] {
  const entries = [given].flat() as Assignment[];
  const treated = [
    ...new Set(periods.flatMap(({ treatment, number }) => (treatment ? number : []))),
  ];
  const count = periods[periods.length - 1].number + 1;
  const isWhole = entries.length === count;
  if (entries.length === 0 || (entries.length > treated.length && !isWhole)) {
    refuse(
      `Policy "${policy}" has ${counted(entries.length, 'formula')} for ${counted(treated.length, 'period')}${treated.length < count ? ' with a treatment of their own' : ''}. Give one for each, or fewer: the last one repeats.`,
    );
  }
  const names = [...new Set(periods.flatMap(({ treatment }) => treatment?.name ?? []))];
  return periods.map(({ treatment, number }) => {
    if (!treatment) return undefined;
    const position = isWhole ? number : Math.min(treated.indexOf(number), entries.length - 1);
    const choice = pick(entries[position], policy, treatment.name, names);
    const shared = isWhole ? entries.slice(number, treatment.until + 1) : [];
    const differs = (entry: Assignment): boolean =>
      JSON.stringify(pick(entry, policy, treatment.name, names)) !== JSON.stringify(choice);
    if (!shared.some(differs)) return choice;
    return refuse(
      `Several periods share the treatment "${treatment.name}", so policy "${policy}" cannot change it between them. Give it one formula, or give each period a column of its own.`,
    );
  });
}
