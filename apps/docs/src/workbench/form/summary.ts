import { type Entry, isSwitchedOn } from './entries';
import { labelOf, optionOf } from './wording';

const joined = (parts: readonly string[], mark: string): string => parts.filter(Boolean).join(mark);

/** What an entry holds, in a few words; none if it is blank. */
export function summaryOf(entry: Entry): string {
  switch (entry.kind) {
    case 'column':
    case 'file':
    case 'typed':
      return entry.text.trim();
    case 'option':
      return optionOf(entry.text);
    case 'columns':
      return entry.names.join(', ');
    case 'group':
      return joined(
        entry.fields.map(({ key, entry: inner }) => {
          const summary = summaryOf(inner);
          return summary && `${labelOf(key).toLowerCase()} ${summary}`;
        }),
        '; ',
      );
    case 'list':
    case 'record':
      return joined(
        entry.items.map(({ name, entry: inner }) => joined([name.trim(), summaryOf(inner)], ' = ')),
        '; ',
      );
    case 'either':
      return summaryOf(entry.choices[entry.chosen].entry) || (isSwitchedOn(entry) ? 'On' : '');
  }
}
