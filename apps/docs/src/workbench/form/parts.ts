import type { Entry, Field } from './entries';
import { fieldLabel, itemLabel } from './wording';

/** An entry at any depth of the form, with its names. */
export interface Part {
  entry: Entry;
  /** The key of the study that it belongs to. */
  key: string;
  /** Its place in the study, as messages give it: `periods[1].treatment`. */
  path: string;
  /** Its whole name in the form: "Period 2: Treatment". */
  label: string;
}

function partsWithin(part: Part): Part[] {
  const { entry, path } = part;
  switch (entry.kind) {
    case 'either':
      return partsWithin({ ...part, entry: entry.choices[entry.chosen].entry });
    case 'group':
      return [part, ...partsOf(entry.fields, part)];
    case 'list':
    case 'record': {
      const items = entry.items.map((item, at) => ({
        ...part,
        entry: item.entry,
        path: entry.kind === 'list' ? `${path}[${at}]` : `${path}.${item.name.trim()}`,
        label: itemLabel(part, at),
      }));
      return [part, ...items.flatMap(partsWithin)];
    }
    default:
      return [part];
  }
}

/** The entries of some fields, and all that are inside them. */
export const partsOf = (fields: readonly Field[], within?: Part): Part[] =>
  fields.flatMap(({ key, entry }) =>
    partsWithin({
      entry,
      key,
      path: within ? `${within.path}.${key}` : key,
      label: fieldLabel(key, within?.label),
    }),
  );
