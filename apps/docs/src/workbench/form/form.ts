import { RieszError } from '@riesz/core';
import { listed } from '@riesz/core/messages';
import { readRules } from '@riesz/io';
import { commonRules, models, relaxRules } from '@riesz/study';
import { type Field, fieldsFor } from './entries';
import { partsOf } from './parts';
import { valueOf, valuesOf } from './values';
import { labelOf } from './wording';

/** The whole form: the keys of one model, the keys of every study, and how to read the file. */
export interface Form {
  model: string;
  roles: Field[];
  /** The roles of the models that were looked at before, and that this one lacks. */
  setAside: Field[];
  settings: Field[];
  read: Field[];
}

const notAsked = ['$schema', 'version', 'data', 'read', 'threads'];
const settingRules = Object.fromEntries(
  Object.entries(commonRules).filter(([key]) => !notAsked.includes(key)),
);

/** A custom estimand asks for `derived` among its own keys, so it is not asked again. */
export const settingsShown = ({ roles, settings }: Form): Field[] =>
  settings.filter(({ key }) => !roles.some((role) => role.key === key));

/** The names of the columns that the form computes. */
export function computedNames({ settings }: Form): string[] {
  const entry = settings.find(({ key }) => key === 'columns')?.entry;
  return entry?.kind === 'record' ? entry.items.map(({ name }) => name.trim()).filter(Boolean) : [];
}

/** The files that the form holds, by the key that names each. */
export const filesIn = ({ roles }: Form): Record<string, File | undefined> =>
  Object.fromEntries(
    partsOf(roles).flatMap(({ key, entry }) => (entry.kind === 'file' ? [[key, entry.file]] : [])),
  );

export const formFor = (study: { model: string; read?: object }): Form => ({
  model: study.model,
  roles: fieldsFor(models.get(study.model)?.rules ?? {}, study),
  setAside: [],
  settings: fieldsFor(settingRules, study),
  read: fieldsFor(readRules, { ...study.read }),
});

/** Changes the model. Every answer is kept, for any model that asks the same question. */
export function switchModel(form: Form, model: string): void {
  const asksTheSame = (a: Field, b: Field): boolean =>
    a.key === b.key && a.rule.expected === b.rule.expected;
  const answered = [...form.roles, ...form.setAside];
  form.roles = formFor({ model }).roles.map((field) => ({
    ...field,
    entry: answered.find((old) => asksTheSame(old, field))?.entry ?? field.entry,
  }));
  form.setAside = answered.filter((old) => !form.roles.some((role) => asksTheSame(old, role)));
  form.model = model;
}

/** The study that the form describes. The worker checks it as the command line would. */
export function studyOf(form: Form, data: string): object {
  const { model, roles, read } = form;
  const { title, ...others } = valuesOf(settingsShown(form));
  const needed = relaxRules(models.get(model)?.rules ?? {}, others);
  const blank = roles.filter(
    ({ key, entry }) => needed[key].required && valueOf(entry) === undefined,
  );
  if (blank.length > 0) {
    throw new RieszError(
      'missing-option',
      `Fill in ${listed(blank.map(({ key }) => labelOf(key)))} first.`,
    );
  }
  const reading = valueOf({ kind: 'group', fields: read });
  return { title, model, data, read: reading, ...valuesOf(roles), ...others };
}
