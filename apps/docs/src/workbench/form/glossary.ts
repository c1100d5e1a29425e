import type { Inspection } from '../../data/inspect';
import type { Glossary } from '../../jobs/reword';
import { computedNames, type Form, settingsShown } from './form';
import { partsOf } from './parts';
import { labelOf, modelPages } from './wording';

/** The form's words for what messages name by its key. */
export function glossaryOf(form: Form, table?: Inspection): Glossary {
  const reading = partsOf(form.read);
  const parts = [...reading, ...partsOf(settingsShown(form)), ...partsOf(form.roles)];
  const columns = table?.description.columns ?? [];
  return {
    fields: new Map([
      ...parts.map(({ key }) => [key, labelOf(key)] as const),
      ...parts.map(({ path, label }) => [path, label] as const),
      ...reading.map(({ path, label }) => [`read.${path}`, label] as const),
    ]),
    models: new Map([...modelPages].map(([name, { title }]) => [name, title])),
    names: new Set([
      ...columns.flatMap(({ name, levels = [] }) => [name, ...levels]),
      ...computedNames(form),
    ]),
  };
}
