import { isPattern, matchColumns } from '@riesz/core/columns';
import { listed } from '@riesz/core/messages';
import { defineComponent, ref } from 'vue';

const MOST_SHOWN = 200;
const FILTER_FROM = 9;

interface Props {
  entry: { names: string[] };
  columns: readonly string[];
  label: string;
  help?: string;
}

function describeEntry(name: string, columns: readonly string[]): string {
  if (columns.includes(name)) return name;
  const matched = isPattern(name) ? matchColumns(name, columns) : [];
  return `${name} (${listed(matched) || 'not in this file'})`;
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
      const typed = filter.value.trim();
      // A pattern or a range is offered as one more entry, which stays as written in the study.
      const offered = isPattern(typed) ? [typed] : [];
      const matches = [...new Set([...offered, ...columns, ...entry.names])].filter((name) =>
        name.toLowerCase().includes(typed.toLowerCase()),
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
          {(columns.length >= FILTER_FROM || typed) && (
            <div class="rz-row">
              <input
                type="search"
                aria-label={`Filter the columns for ${label}`}
                placeholder="Filter, or smoke* or age:income"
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
                {describeEntry(name, columns)}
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
