import { parseArgs } from 'node:util';
import { checkOptions, rules } from '@riesz/core';
import { cells, SECTIONS } from './cells';
import { fits } from './minwage/fits';

export interface Flags {
  /** Whether a cell, or a row of the minimum-wage table, was asked for. */
  selects(part: { section: string; method: string; design?: string; n?: number }): boolean;
  redo: boolean;
  refresh: boolean;
  render: boolean;
  share: number;
  cache: string;
  out: string;
}

const among = (noun: string, names: Iterable<string>): ReturnType<typeof rules.list> =>
  rules.list(`a list of ${noun}`, rules.oneOf(...new Set(names)));

export function flagsOf(args: string[]): Flags {
  const { values } = parseArgs({
    args,
    options: {
      section: { type: 'string' },
      method: { type: 'string' },
      design: { type: 'string' },
      n: { type: 'string' },
      redo: { type: 'boolean', default: false },
      refresh: { type: 'boolean', default: false },
      render: { type: 'boolean', default: false },
      share: { type: 'string', default: '1' },
      cache: { type: 'string', default: 'apps/bench/.cache/accuracy' },
      out: { type: 'string', default: 'docs/accuracy.md' },
    },
  });
  const [section, method, design, n] = [values.section, values.method, values.design, values.n].map(
    (list) => list?.split(','),
  );
  const share = Number(values.share);
  checkOptions(
    'The accuracy command',
    { section, method, design, n, share },
    {
      section: among('sections', SECTIONS),
      method: among(
        'methods',
        [...cells, ...fits].map((part) => part.method),
      ),
      design: among(
        'designs',
        cells.map((cell) => cell.design),
      ),
      n: among(
        'sizes',
        cells.map((cell) => String(cell.n)),
      ),
      share: rules.between(0, 1),
    },
  );
  const allows = (list: string[] | undefined, name = ''): boolean => list?.includes(name) ?? true;
  return {
    ...values,
    share,
    selects: (part) =>
      allows(section, part.section) &&
      allows(method, part.method) &&
      allows(design, part.design) &&
      allows(n, String(part.n)),
  };
}
