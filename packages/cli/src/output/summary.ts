import type { SavedResult } from '@riesz/inference';
import { type Block, describeRun, narrate, outline } from '@riesz/report/text';
import { printable } from '../terminal';
import { aligned } from './columns';

const WIDTH = 100;

/** A paragraph, broken between words. An estimate stays on one line with its interval. */
function wrap(text: string, indent = ''): string {
  const lines: string[] = [];
  for (const word of printable(text).match(/\S+ \(\S+ CI \S+ to \S+|\S+/g) ?? []) {
    const last = lines.at(-1);
    if (last === undefined) lines.push(word);
    else if (last.length + word.length < WIDTH) lines[lines.length - 1] += ` ${word}`;
    else lines.push(indent + word);
  }
  return lines.join('\n');
}

function printTable({ columns, rows, foot }: Block['table']): string {
  const head = columns.map((title) =>
    title === 'Name'
      ? ''
      : foot
        ? title
        : title.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase()),
  );
  const text = [...columns.keys()].filter((j) =>
    rows.slice(0, foot).some((row) => typeof row[j] === 'string'),
  );
  const body = rows.map((row) =>
    row.map((own = '') => (typeof own === 'string' ? own : own.figure)),
  );
  return aligned([head, ...body], text);
}

const printBlock = ({ title, lead = [], table, notes = [] }: Block): string =>
  [
    ...[title ?? [], lead].flat().map((text) => wrap(text)),
    printTable(table),
    ...notes.map((text) => wrap(text)),
  ].join('\n');

/** A result for people to read: the answer, and then its tables. Warnings belong between the two. */
export function summarise(
  result: SavedResult,
  withDetails = false,
): [answer: string, tables: string] {
  const { answer, assumptions, methods } = narrate(result);
  const blocks = outline(result);
  const more = new Set(
    blocks
      .filter(({ isDetail }) => isDetail)
      .map(({ topic, title = '', variant }) => {
        if (variant) return 'the tables of each study';
        return topic === 'sample' ? 'counts' : title[0].toLowerCase() + title.slice(1);
      }),
  );
  const closing = withDetails
    ? [
        [
          'Assumptions',
          ...assumptions.map(({ name, meaning }) => wrap(`- ${name}. ${meaning}`, '  ')),
        ].join('\n'),
        `Methods\n${wrap(methods)}`,
      ]
    : [
        wrap(
          `In the report, or with --details: ${[...more, 'assumptions', 'methods'].join('; ')}.`,
        ),
      ];
  const parts = [
    printable(`${result.model}: ${describeRun(result)}`),
    ...blocks.filter(({ isDetail }) => withDetails || !isDetail).map(printBlock),
    ...closing,
  ];
  return [`${answer.map((text) => wrap(text)).join('\n')}\n\n`, `${parts.join('\n\n')}\n`];
}
