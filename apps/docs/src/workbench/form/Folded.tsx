import type { VNode } from 'vue';
import type { Field } from './entries';
import { Fields } from './Fields';
import type { Offers } from './offers';
import { summaryOf } from './summary';
import { labelOf } from './wording';

interface Props {
  fields: readonly Field[];
  inView: (field: Field) => boolean;
  /** The title of the fold. */
  more: string;
  offers: Offers;
  scope: string;
}

/** Some fields in view, and the rest in a fold that names them and shows what is set in it. */
export function Folded({ fields, inView, more, ...place }: Props): VNode {
  const [shown, rest] = [fields.filter(inView), fields.filter((field) => !inView(field))];
  const chips = rest.map(({ key, entry }) => {
    const summary = summaryOf(entry);
    return summary && <span class="rz-chip">{`${labelOf(key)}: ${summary}`}</span>;
  });
  return (
    <div class="rz-stack loose">
      {shown.length > 0 && <Fields fields={shown} {...place} />}
      {rest.length > 0 && (
        <details class="rz-more">
          <summary>
            {more}
            <span class="rz-help">{` (${rest.map(({ key }) => labelOf(key).toLowerCase()).join(', ')})`}</span>
            <span class="rz-row">{chips}</span>
          </summary>
          <Fields fields={rest} {...place} />
        </details>
      )}
    </div>
  );
}
