import { nextTick, type VNode } from 'vue';
import { ColumnsPicker } from './ColumnsPicker';
import { fileChooser, nameOf, type Of, type Place, single, valueIn } from './controls';
import { type Entry, type Field, itemFor } from './entries';
import type { Offers } from './offers';
import { fieldLabel, formOf, helpOf, itemLabel, itemNoun, labelOf } from './wording';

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
          <option value={at}>{formOf(place, at, rule)}</option>
        ))}
      </select>
      {control(entry.choices[entry.chosen].entry, place)}
    </div>
  );
}

function items(entry: Of<'list' | 'record'>, place: Place): VNode {
  const noun = itemNoun(place);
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
        const label = itemLabel(place, at);
        const own = { ...place, id: `${place.id}-${at}`, label, required: true };
        return (
          <div
            class={['rz-item', entry.kind === 'list' && item.entry.kind === 'typed' && 'line']}
            id={`${place.id}-item-${at}`}
          >
            <span class="rz-label">{`${noun} ${at + 1}`}</span>
            <div class="rz-stack">
              {entry.kind === 'record' && nameOf(item, own)}
              {control(item.entry, own)}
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
  const { offers, id, label, help } = place;
  switch (entry.kind) {
    case 'column':
    case 'option':
    case 'typed':
      return single(entry, place);
    case 'file':
      return fileChooser(entry, place);
    case 'columns':
      return <ColumnsPicker entry={entry} columns={offers.columns} label={label} help={help} />;
    case 'either':
      return either(entry, place);
    case 'list':
    case 'record':
      return items(entry, place);
    case 'group':
      return <Fields fields={entry.fields} offers={offers} scope={id} within={label} />;
  }
}

function isWide(entry: Entry): boolean {
  if (entry.kind === 'either') return isWide(entry.choices[entry.chosen].entry);
  return ['group', 'list', 'record'].includes(entry.kind);
}

interface Props {
  fields: readonly Field[];
  offers: Offers;
  /** The start of every id. */
  scope: string;
  /** The name of the entry that holds these fields. */
  within?: string;
}

/** Labelled controls, with help, for some keys of a study. */
export const Fields = ({ fields, offers, scope, within }: Props): VNode => (
  <div class="rz-fields">
    {fields.map(({ key, rule, entry }) => {
      const id = `${scope}-${key}`;
      const label = fieldLabel(key, within);
      const { required } = rule;
      return (
        <div key={key} class={['rz-field', isWide(entry) && 'wide']}>
          <label class="rz-label" for={id}>
            {labelOf(key)}
            {required && <span class="rz-required">required</span>}
          </label>
          {control(entry, { offers, id, key, label, required, help: `${id}-help` })}
          <div class="rz-help" id={`${id}-help`}>
            {helpOf(rule)}
          </div>
        </div>
      );
    })}
  </div>
);
