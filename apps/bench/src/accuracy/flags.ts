import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { checkOptions, rules } from '@riesz/core';
import { type Cell, cells, isPeer, SECTIONS } from './cells';
import { type Fit, fits } from './minwage/fits';

export interface Flags {
  /** The cells that were asked for, with the runs, the seed and the study keys that were. */
  chosen: Cell[];
  /** The cheap baselines that their rows are compared with. */
  rivals: Cell[];
  /** The rows of the minimum-wage table that were asked for. */
  fits: Fit[];
  redo: boolean;
  refresh: boolean;
  show: boolean;
  render: boolean;
  cache: string;
  record: string;
  out: string;
}

const RIVALS = ['oracle', 'naive', 'cuped'];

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
      runs: { type: 'string' },
      seed: { type: 'string' },
      study: { type: 'string' },
      redo: { type: 'boolean', default: false },
      refresh: { type: 'boolean', default: false },
      show: { type: 'boolean', default: false },
      render: { type: 'boolean', default: false },
      cache: { type: 'string', default: 'apps/bench/.cache/accuracy' },
      record: { type: 'string', default: 'apps/bench/accuracy.jsonl' },
      out: { type: 'string', default: 'docs/accuracy.md' },
    },
  });
  const [section, method, design, n] = [values.section, values.method, values.design, values.n].map(
    (list) => list?.split(','),
  );
  const [runs, seed] = [values.runs, values.seed].map((text) => (text ? Number(text) : undefined));
  const study = values.study ? (JSON.parse(values.study) as Cell['options']['study']) : undefined;
  checkOptions(
    'The accuracy command',
    { section, method, design, n, runs, seed, study },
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
      runs: rules.whole(1),
      seed: rules.whole(0),
      study: rules.object,
    },
  );
  const isTrial = seed !== undefined || study !== undefined;
  if (isTrial && values.render)
    throw new Error("--seed and --study leave the page's settings, so --render takes neither.");

  const allows = (list: string[] | undefined, name = ''): boolean => list?.includes(name) ?? true;
  const selects = (part: {
    section: string;
    method: string;
    design?: string;
    n?: number;
  }): boolean =>
    allows(section, part.section) &&
    allows(method, part.method) &&
    allows(design, part.design) &&
    allows(n, String(part.n));
  const adjust = ({ options, ...cell }: Cell): Cell => ({
    ...cell,
    runs: Math.min(cell.runs, runs ?? Infinity),
    options: {
      ...options,
      ...(seed !== undefined && { seed }),
      ...(study && !options.baseline && { study: { ...options.study, ...study } }),
    },
  });
  const chosen = cells.filter((cell) => selects(cell) && !(isTrial && isPeer(cell)));
  const isRival = (cell: Cell): boolean =>
    RIVALS.includes(cell.method) &&
    !chosen.includes(cell) &&
    chosen.some(
      (own) => own.section === cell.section && own.design === cell.design && own.n === cell.n,
    );
  return {
    ...values,
    cache: isTrial ? join(values.cache, 'trials') : values.cache,
    chosen: chosen.map(adjust),
    rivals: cells.filter(isRival).map(adjust),
    fits: isTrial ? [] : fits.filter((fit) => selects({ section: 'minwage', method: fit.method })),
  };
}
