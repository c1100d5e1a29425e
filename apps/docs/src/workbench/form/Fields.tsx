import { nextTick, type VNode } from 'vue';
import { ColumnsPicker } from './ColumnsPicker';
import { type Entry, type Field, itemFor, type Typed } from './entries';
import { formOf, helpOf, labelOf, singularOf } from './wording';

/** Where an entry stands in the form. */
interface Place {
  columns: readonly string[];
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

type Of<Kind> = Entry & { kind: Kind };

const placeholders: Partial<Record<Typed, string>> = {
  formula: 'A formula',
  literals: 'Separated by commas',
  json: '{ … }',
};

const valueIn = ({ target }: Event): string => (target as HTMLInputElement).value;

const described = ({ id, label, help, required }: Place): object => ({
  id,
  'aria-label': label,
  'aria-describedby': help,
  'aria-required': required,
});

function select(entry: Of<'column' | 'option'>, place: Place): VNode {
  const known = entry.kind === 'column' ? place.columns : entry.options.map(String);
  const blank = place.required ? 'Choose…' : entry.kind === 'column' ? 'None' : 'Default';
  return (
    <select
      {...described(place)}
      value={entry.text}
      onChange={(event) => (entry.text = valueIn(event))}
    >
      <option value="">{blank}</option>
      {known.map((name) => (
        <option key={name} value={name}>
          {name}
        </option>
      ))}
      {entry.text !== '' && !known.includes(entry.text) && (
        <option value={entry.text}>{`${entry.text} (not in this file)`}</option>
      )}
    </select>
  );
}

const textBox = (entry: Of<'typed'>, place: Place): VNode => (
  <input
    {...described(place)}
    type="text"
    class={entry.as}
    placeholder={placeholders[entry.as]}
    autocapitalize="off"
    autocomplete="off"
    spellcheck={false}
    value={entry.text}
    onInput={(event) => (entry.text = valueIn(event))}
  />
);

function either(entry: Of<'either'>, place: Place): VNode {
  return (
    <div class="rz-stack">
      <select
        class="rz-form-choice"
        aria-label={`How to give ${place.label}`}
        value={entry.chosen}
        onChange={(event) => (entry.chosen = Number(valueIn(event)))}
      >
        {entry.choices.map(({ rule }, at) => (
          <option value={at}>{formOf(place.key, at, rule)}</option>
        ))}
      </select>
      {control(entry.choices[entry.chosen].entry, place)}
    </div>
  );
}

function items(entry: Of<'list' | 'record'>, place: Place): VNode {
  // A list inside a list, such as a policy's formulas, has no name of its own.
  const nested = /\d$/.test(place.label);
  const noun = nested ? 'Formula' : singularOf(labelOf(place.key));
  const focus = (selector: string): Promise<void> =>
    nextTick(() => document.querySelector<HTMLElement>(selector)?.focus());
  const add = (): void => {
    const at = entry.items.push(itemFor(entry.each)) - 1;
    void focus(`#${place.id}-item-${at} :is(input, select, summary)`);
  };
  const remove = (at: number): void => {
    entry.items.splice(at, 1);
    void focus(`#${place.id}-add`);
  };
  return (
    <div class="rz-stack">
      {entry.items.map((item, at) => {
        const label = `${nested ? `${place.label}: ` : ''}${noun} ${at + 1}`;
        return (
          <div
            class={['rz-item', entry.kind === 'list' && item.entry.kind === 'typed' && 'line']}
            id={`${place.id}-item-${at}`}
          >
            <span class="rz-label">{`${noun} ${at + 1}`}</span>
            <div class="rz-stack">
              {entry.kind === 'record' && (
                <input
                  type="text"
                  aria-label={`${label}: Name`}
                  placeholder="A name"
                  autocapitalize="off"
                  value={item.name}
                  onInput={(event) => (item.name = valueIn(event))}
                />
              )}
              {control(item.entry, { ...place, id: `${place.id}-${at}`, label, required: true })}
            </div>
            <button
              type="button"
              class="rz-link"
              aria-label={`Remove ${label}`}
              onClick={() => remove(at)}
            >
              Remove
            </button>
          </div>
        );
      })}
      <button type="button" class="rz-button" id={`${place.id}-add`} onClick={add}>
        {`Add ${noun.toLowerCase()}`}
      </button>
    </div>
  );
}

function control(entry: Entry, place: Place): VNode {
  const { columns, id, label, help } = place;
  switch (entry.kind) {
    case 'column':
    case 'option':
      return select(entry, place);
    case 'columns':
      return <ColumnsPicker entry={entry} columns={columns} label={label} help={help} />;
    case 'typed':
      return textBox(entry, place);
    case 'either':
      return either(entry, place);
    case 'list':
    case 'record':
      return items(entry, place);
    case 'group':
      return <Fields fields={entry.fields} columns={columns} scope={id} within={label} />;
  }
}

function isWide(entry: Entry): boolean {
  if (entry.kind === 'either') return isWide(entry.choices[entry.chosen].entry);
  return ['group', 'list', 'record'].includes(entry.kind);
}

interface Props {
  fields: readonly Field[];
  columns: readonly string[];
  /** The start of every id. */
  scope: string;
  /** The name of the entry that holds these fields. */
  within?: string;
}

/** Labelled controls, with help, for some keys of a study. */
export const Fields = ({ fields, columns, scope, within }: Props): VNode => (
  <div class="rz-fields">
    {fields.map(({ key, rule, entry }) => {
      const id = `${scope}-${key}`;
      const label = within ? `${within}: ${labelOf(key)}` : labelOf(key);
      const { required } = rule;
      return (
        <div key={key} class={['rz-field', isWide(entry) && 'wide']}>
          <label class="rz-label" for={id}>
            {labelOf(key)}
            {required && <span class="rz-required">required</span>}
          </label>
          {control(entry, { columns, id, key, label, required, help: `${id}-help` })}
          <div class="rz-help" id={`${id}-help`}>
            {helpOf(rule)}
          </div>
        </div>
      );
    })}
  </div>
);
