import type { Block } from '@riesz/report/text';
import type { VNode } from 'vue';
import { Warnings } from '../components/Notices';
import type { Picture, View } from '../jobs/view';

type Cell = Block['table']['rows'][number][number];

const address = (svg: string): string => `data:image/svg+xml,${encodeURIComponent(svg)}`;

/** With its size known, a plot does not move the page when it is drawn. */
const sizeOf = (svg: string): { width?: string; height?: string } => ({
  .../viewBox="0 0 (?<width>\d+)\S* (?<height>\d+)/.exec(svg)?.groups,
});

// As an image, a plot takes the site's light or dark scheme and cannot touch the page.
const picture = ({ title, wide, narrow }: Picture): VNode => (
  <picture class="rz-plot">
    <source media="(max-width: 560px)" srcset={address(narrow)} {...sizeOf(narrow)} />
    <img alt={title} src={address(wide)} {...sizeOf(wide)} />
  </picture>
);

const withMinus = (text: string): string => text.replace(/(?<=^|(?:is|CI|to) )-(?=\d)/g, '−');

// In a preview's JSON an empty cell is null.
const print = (cell: Cell | null): string =>
  typeof cell === 'string' ? cell : withMinus(cell?.figure ?? '');

/** A table, with the truth beside each estimate that has one. */
function table(
  { title = 'Estimates', table: { columns, rows } }: Block,
  truth: Map<Cell, number>,
): VNode {
  const isEstimates = columns[1] === 'Estimate';
  const hasTruth = isEstimates && rows.some(([name]) => truth.has(name));
  const beside = ([name, estimate]: Cell[]): string =>
    withMinus(truth.get(name)?.toFixed(print(estimate).split('.').at(1)?.length ?? 0) ?? '');
  return (
    <div class="rz-table numbers" role="region" aria-label={title} tabindex={0}>
      <table>
        <thead>
          <tr>
            {columns.map((head, j) => [
              head === 'Name' ? <td /> : <th scope="col">{head}</th>,
              hasTruth && j === 1 && <th scope="col">Truth</th>,
            ])}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr>
              <th scope="row">{print(row[0])}</th>
              <td class={{ estimate: isEstimates }}>{print(row[1])}</td>
              {hasTruth && <td class="truth">{beside(row)}</td>}
              {row.slice(2).map((cell) => (
                <td>{print(cell)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function block(own: Block, truth: Map<Cell, number>): VNode {
  const { title, lead = [], notes = [], isDetail } = own;
  const body = [
    lead.map((text) => <div class="rz-lead">{text}</div>),
    table(own, truth),
    notes.map((text) => <div class="rz-help">{text}</div>),
  ];
  return isDetail ? (
    <details class="rz-more">
      <summary>{title}</summary>
      {body}
    </details>
  ) : (
    <div>
      {title && <div class="rz-subtitle">{title}</div>}
      {body}
    </div>
  );
}

/** The answer, the warnings, the main plot and the main tables. The rest is folded away. */
export function Findings({ view }: { view: View }): VNode {
  const [main, ...others] = view.pictures;
  const truth = new Map<Cell, number>(Object.entries(view.truth));
  return (
    <div class="rz-findings">
      <div class="rz-answer">{withMinus(view.answer.join(' '))}</div>
      <Warnings warnings={view.warnings} />
      {picture(main)}
      {view.blocks.filter(({ isDetail }) => !isDetail).map((own) => block(own, truth))}
      {view.blocks.filter(({ isDetail }) => isDetail).map((own) => block(own, truth))}
      {others.length > 0 && (
        <details class="rz-more">
          <summary>More plots ({others.length})</summary>
          {others.map(picture)}
        </details>
      )}
      <div class="rz-help">{view.run}</div>
    </div>
  );
}
