import { models } from '@riesz/study';
import { withBase } from 'vitepress';
import type { VNode } from 'vue';
import type { Field } from './form/entries';
import { Folded } from './form/Folded';
import { settingsShown, switchModel } from './form/form';
import { type Offers, offersFor } from './form/offers';
import { labelOf, modelPages } from './form/wording';
import type { Work } from './work';

interface Props {
  work: Work;
}

export function ModelStep({ work: { form } }: Props): VNode {
  const page = modelPages.get(form.model)?.page;
  // In a new tab, to be read beside the form.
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

const offersOf = ({ form, reading }: Work): Offers => offersFor(form, reading.answer);

export function ReadFields({ work }: Props): VNode {
  const offers = offersOf(work);
  return (
    <div onChange={work.read}>
      <Folded
        fields={work.form.read}
        inView={({ key }) => key === 'sheet' && offers.values(key).length > 1}
        more="Change how the file is read"
        offers={offers}
        scope="read"
      />
    </div>
  );
}

const assignsColumns = ({ rule, entry }: Field): boolean =>
  rule.required || (entry.kind === 'typed' ? entry.as === 'formula' : entry.kind !== 'option');

export const ColumnsStep = ({ work }: Props): VNode => (
  <Folded
    fields={work.form.roles}
    inView={assignsColumns}
    more="More options"
    offers={offersOf(work)}
    scope="role"
  />
);

const usualSettings = ['columns', 'learner', 'missing', 'categorical', 'cluster', 'heterogeneity'];

export const SettingsStep = ({ work }: Props): VNode => (
  <Folded
    fields={settingsShown(work.form)}
    inView={({ key }) => usualSettings.includes(key)}
    more="More settings"
    offers={offersOf(work)}
    scope="setting"
  />
);
