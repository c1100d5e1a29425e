import { counted } from '@riesz/core/messages';
import type { Block } from '../block';
import { type Content, type Markup, markup } from '../markup';
import { typeset } from '../numbers';
import { type Chart, inlineSvg } from '../plots/chart';
import { type Cell, numericColumns, settle, type Table } from '../tables/table';

export interface Section {
  title: string;
  body: Content;
}

export const note = (text: Content): Markup => markup`<p class="note">${text}</p>\n`;

export const subheading = (text: string): Markup => markup`<h3>${text}</h3>\n`;

export const folded = (summary: string, body: Content, open = false): Markup =>
  markup`<details${open && ' open'}><summary>${summary}</summary>\n${body}</details>\n`;

/** The first few items, and the others behind a fold if they are the greater part. */
export const firstOf = (items: readonly Content[], most: number, noun: string): Content =>
  items.length <= 2 * most
    ? items
    : [
        items.slice(0, most),
        folded(counted(items.length - most, `more ${noun}`), items.slice(most)),
      ];

/** Only long text may wrap, so that a narrow screen scrolls a table and does not crush it. */
function textCell(cell: Cell = '', isNumeric = false): Markup {
  if (typeof cell !== 'string')
    return markup`<td class="n">${cell.verbatim ? cell.figure : typeset(cell.figure)}</td>`;
  if (isNumeric && cell !== '') return markup`<td class="n">${cell}</td>`;
  return cell.length > 22 ? markup`<td class="long">${cell}</td>` : markup`<td>${cell}</td>`;
}

export function table(own: Table): Content {
  if (own.rows.length === 0) return undefined;
  const numeric = numericColumns(own);
  const head = own.columns.map((title, j) =>
    numeric[j] ? markup`<th class="n">${title}</th>` : markup`<th>${title}</th>`,
  );
  const body = settle(own).rows.map(
    (row) => markup`<tr>${row.map((each, j) => textCell(each, numeric[j]))}</tr>\n`,
  );
  const tall = own.rows.length > 30;
  return [
    markup`<div class="scroll${tall && ' tall'}" tabindex="0"><table><thead><tr>${head}</tr></thead><tbody>\n${body}</tbody></table></div>\n`,
    tall &&
      markup`<p class="note screen">The table scrolls: it has ${counted(own.rows.length, 'row')}.</p>\n`,
  ];
}

/** A block of the outline. Detail is folded under its title. */
export function block({ title = '', lead = [], table: own, notes = [], isDetail }: Block): Content {
  const body = [lead.map((text) => markup`<p>${text}</p>\n`), table(own), notes.map(note)];
  return isDetail ? folded(title, body) : body;
}

const [WIDE, NARROW] = [760, 356];

/** A chart drawn twice, of which the style sheet shows the one that suits the screen. */
export const figure = (chart: Chart): Markup =>
  markup`<figure><figcaption>${chart.title}</figcaption><div class="wide">${inlineSvg(chart, WIDE)}</div><div class="narrow">${inlineSvg(chart, NARROW)}</div></figure>\n`;

/** Small charts, side by side where there is room. */
export const figureRow = (charts: readonly Chart[]): Markup =>
  markup`<div class="row">${charts.map(
    (chart) =>
      markup`<figure><figcaption>${chart.title}</figcaption>${inlineSvg(chart, NARROW)}</figure>`,
  )}</div>\n`;
