import { defineComponent, ref } from 'vue';

const MOST_SHOWN = 200;
const FILTER_FROM = 9;

interface Props {
  entry: { names: string[] };
  columns: readonly string[];
  label: string;
  help?: string;
}

/** A list of check boxes that folds into one line, and so into one stop for the Tab key. */
export const ColumnsPicker = defineComponent(
  (props: Props) => {
    const filter = ref('');
    const tick = (names: readonly string[], on: boolean): void => {
      const { entry } = props;
      entry.names = on
        ? [...new Set([...entry.names, ...names])]
        : entry.names.filter((name) => !names.includes(name));
    };
    const closeOnEscape = ({ key, currentTarget }: KeyboardEvent): void => {
      if (key !== 'Escape') return;
      const details = currentTarget as HTMLDetailsElement;
      details.open = false;
      details.querySelector('summary')?.focus();
    };

    return () => {
      const { entry, columns, label, help } = props;
      const matches = [...new Set([...columns, ...entry.names])].filter((name) =>
        name.toLowerCase().includes(filter.value.toLowerCase()),
      );
      return (
        <details class="rz-picker" onKeydown={closeOnEscape}>
          <summary
            aria-label={`${label}: ${entry.names.join(', ') || 'none'}`}
            aria-describedby={help}
          >
            {entry.names.map((name) => (
              <span class="rz-chip">{name}</span>
            ))}
            {entry.names.length === 0 && <span class="rz-blank">Choose columns…</span>}
          </summary>
          {columns.length >= FILTER_FROM && (
            <div class="rz-row">
              <input
                type="search"
                aria-label={`Filter the columns for ${label}`}
                placeholder="Filter"
                value={filter.value}
                onInput={({ target }) => (filter.value = (target as HTMLInputElement).value)}
              />
              <button type="button" class="rz-link" onClick={() => tick(matches, true)}>
                All
              </button>
              <button type="button" class="rz-link" onClick={() => tick(matches, false)}>
                None
              </button>
            </div>
          )}
          <div class="rz-checks" role="group" aria-label={label}>
            {matches.slice(0, MOST_SHOWN).map((name) => (
              <label key={name}>
                <input
                  type="checkbox"
                  checked={entry.names.includes(name)}
                  onChange={() => tick([name], !entry.names.includes(name))}
                />
                {columns.includes(name) ? name : `${name} (not in this file)`}
              </label>
            ))}
          </div>
          {matches.length > MOST_SHOWN && (
            <div class="rz-help">{`Type in the filter to see the other ${matches.length - MOST_SHOWN}.`}</div>
          )}
        </details>
      );
    };
  },
  { props: ['entry', 'columns', 'label', 'help'] },
);
