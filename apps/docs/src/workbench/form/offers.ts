import type { Inspection } from '../../data/inspect';
import { computedNames, type Form } from './form';
import { partsOf } from './parts';

/** What the file lets a user choose from. */
export interface Offers {
  columns: readonly string[];
  /** The values that a key can take; none if it has to be typed. */
  values(key: string): readonly unknown[];
  /** The same for the names of a key's items, where there is one for each arm. */
  names(key: string): readonly unknown[];
}

/** The keys that name an arm, and the key of the column that has it. */
const armsOf = new Map([
  ['treated', 'treatment'],
  ['control', 'treatment'],
  ['encouraged', 'instrument'],
]);

const columnsUnder = ({ roles }: Form, wanted?: string): string[] =>
  partsOf(roles).flatMap(({ key, entry }) => {
    if (key !== wanted) return [];
    return entry.kind === 'column' ? entry.text : entry.kind === 'columns' ? entry.names : [];
  });

export function offersFor(form: Form, table?: Inspection): Offers {
  const inFile = table?.description.columns.map(({ name }) => name) ?? [];
  const computed = computedNames(form);
  const valuesIn = (column: string): readonly unknown[] =>
    computed.includes(column) ? [] : (table?.values.get(column) ?? []);
  const arms = (role?: string): unknown[] => [
    ...new Set(columnsUnder(form, role).flatMap(valuesIn)),
  ];
  return {
    columns: [...new Set([...inFile, ...computed])],
    values: (key) => (key === 'sheet' ? (table?.description.sheets ?? []) : arms(armsOf.get(key))),
    names(key) {
      // With an instrument, what is randomised is the instrument.
      if (key === 'propensity' && columnsUnder(form, 'instrument').some(Boolean))
        return arms('instrument');
      return key === 'propensity' || key === 'cost' ? arms('treatment') : [];
    },
  };
}
