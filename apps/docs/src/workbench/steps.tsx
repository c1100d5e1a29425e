import { models } from '@riesz/study';
import { withBase } from 'vitepress';
import type { VNode } from 'vue';
import type { Field } from './form/entries';
import { Fields } from './form/Fields';
import { type Form, switchModel, settingsShown } from './form/form';
import { labelOf, modelPages } from './form/wording';

interface Props {
  form: Form;
  columns: readonly string[];
}

export function ModelStep({ form }: Pick<Props, 'form'>): VNode {
  const page = modelPages.get(form.model)?.page;
  // In a new tab, since leaving this page would lose the file and the form.
  const link = (path: string, text: string): VNode => (
    <a href={withBase(`/${path}.html`)} target="_blank">
      {text}
    </a>
  );
  return (
    <div class="rz-stack loose">
      <div class="rz-models" role="radiogroup" aria-label="Model">
        {[...models].map(([name, { about }]) => (
          <label>
            <input
              type="radio"
              name="model"
              value={name}
              checked={form.model === name}
              onChange={() => switchModel(form, name)}
            />
            <strong>{modelPages.get(name)?.title ?? labelOf(name)}</strong>
            <span class="rz-help">{about}</span>
          </label>
        ))}
      </div>
      <div class="rz-help">
        In a new tab: {page && [link(`models/${page}`, 'what this model assumes'), ', or ']}
        {link('which-model', 'which model do I need?')}
      </div>
    </div>
  );
}

/** Some fields in view, and the rest folded away under `more`. */
function split(
  fields: readonly Field[],
  inView: (field: Field) => boolean,
  more: string,
  place: { columns: readonly string[]; scope: string },
): VNode {
  const rest = fields.filter((field) => !inView(field));
  return (
    <div class="rz-stack loose">
      <Fields fields={fields.filter(inView)} {...place} />
      {rest.length > 0 && (
        <details class="rz-more">
          <summary>{`${more}: ${rest
            .slice(0, 4)
            .map(({ key }) => labelOf(key).toLowerCase())
            .join(', ')}${rest.length > 4 ? ', …' : ''}`}</summary>
          <Fields fields={rest} {...place} />
        </details>
      )}
    </div>
  );
}

const assignsColumns = ({ rule, entry }: Field): boolean =>
  rule.required || (entry.kind === 'typed' ? entry.as === 'formula' : entry.kind !== 'option');

export const ColumnsStep = ({ form, columns }: Props): VNode =>
  split(form.roles, assignsColumns, 'More options', { columns, scope: 'role' });

const usualSettings = ['columns', 'learner', 'missing', 'categorical', 'cluster'];

export const SettingsStep = ({ form, columns }: Props): VNode =>
  split(settingsShown(form), ({ key }) => usualSettings.includes(key), 'More settings', {
    columns,
    scope: 'setting',
  });
