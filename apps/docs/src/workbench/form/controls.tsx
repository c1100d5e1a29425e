import type { VNode } from 'vue';
import { FileButton } from '../../components/files';
import type { Entry, Item, Typed } from './entries';
import { spelled } from './literals';
import type { Offers } from './offers';
import { examples, optionOf } from './wording';

/** Where an entry stands in the form. */
export interface Place {
  offers: Offers;
  /** Unique in the page. */
  id: string;
  /** The key of the study that it belongs to. */
  key: string;
  /** Its whole name, such as "Period 2: Treatment". */
  label: string;
  /** The id of its help text. */
  help?: string;
  required?: boolean;
}

export type Of<Kind> = Entry & { kind: Kind };

/** A control's text, and the way to change it. */
type Held = [text: string, change: (text: string) => void];

const placeholders: Partial<Record<Typed, string>> = {
  formula: 'A formula',
  literals: 'Separated by commas',
  json: '{ … }',
};

export const valueIn = ({ target }: Event): string => (target as HTMLInputElement).value;

const described = ({ id, label, help, required }: Place): object => ({
  id,
  'aria-label': label,
  'aria-describedby': help,
  'aria-required': required,
});

/** `options` has what is shown for each text. A text that it lacks stays in sight. */
function select(
  [text, change]: Held,
  place: Place,
  options: Map<string, string>,
  blank = 'Default',
): VNode {
  return (
    <select {...described(place)} value={text} onChange={(event) => change(valueIn(event))}>
      <option value="">{place.required ? 'Choose…' : blank}</option>
      {[...options].map(([value, shown]) => (
        <option key={value} value={value}>
          {shown}
        </option>
      ))}
      {text !== '' && !options.has(text) && (
        <option value={text}>{`${text} (not in this file)`}</option>
      )}
    </select>
  );
}

const textBox = ([text, change]: Held, place: Place, as: Typed, hint = placeholders[as]): VNode => (
  <input
    {...described(place)}
    type="text"
    class={as}
    placeholder={hint}
    autocapitalize="off"
    autocomplete="off"
    spellcheck={false}
    value={text}
    onInput={(event) => change(valueIn(event))}
  />
);

const listing = (
  values: readonly unknown[],
  spell: (value: unknown) => string = String,
): Map<string, string> => new Map(values.map((value) => [spell(value), String(value)]));

/** The control for one value: a list wherever the choices are known. */
export function single(entry: Of<'column' | 'option' | 'typed'>, place: Place): VNode {
  const held: Held = [entry.text, (text) => (entry.text = text)];
  if (entry.kind === 'column') return select(held, place, listing(place.offers.columns), 'None');
  if (entry.kind === 'option') {
    const options = [...entry.options.map(String), entry.text].filter(Boolean);
    return select(held, place, new Map(options.map((own) => [own, optionOf(own)])));
  }
  const values = entry.as === 'literal' ? place.offers.values(place.key) : [];
  return values.length > 0
    ? select(held, place, listing(values, spelled))
    : textBox(held, place, entry.as, examples.get(place.key));
}

/** The control for the name of a record's item, which may be that of an arm. */
export function nameOf(item: Item, { offers, id, key, label }: Place): VNode {
  const held: Held = [item.name, (text) => (item.name = text)];
  const place = { offers, key, id: `${id}-name`, label: `${label}: Name` };
  const arms = offers.names(key);
  return arms.length > 0
    ? select(held, place, listing(arms), 'Choose…')
    : textBox(held, place, 'text', 'A name');
}

/** The control for a further file, which the study names. */
export function fileChooser(entry: Of<'file'>, { label }: Place): VNode {
  const take = (file?: File): void => void Object.assign(entry, { file, text: file?.name ?? '' });
  return (
    <div class="rz-row" role="group" aria-label={label}>
      <FileButton label="Choose…" take={take} />
      {entry.text && [
        <span>{entry.file ? entry.text : `${entry.text} (not chosen yet)`}</span>,
        <button type="button" class="rz-link" onClick={() => take()}>
          Remove
        </button>,
      ]}
    </div>
  );
}
