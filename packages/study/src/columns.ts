import { formula, RieszError } from '@riesz/core';
import { isPattern, mayInclude } from '@riesz/core/columns';
import { parts } from '@riesz/core/engine';
import type { ReadOptions } from '@riesz/io';
import { findIndex, readOptionsFor } from './saved-model';
import type { Study } from './study';
import { listSpecifications } from './variants';

function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(stringsIn) : [];
}

/** The columns that a piece of text could name: itself, or those of the formula that it spells. */
function namesIn(text: string): string[] {
  try {
    return [
      text,
      ...parts(formula(text).expr).flatMap((part) => (part.kind === 'column' ? part.name : [])),
    ];
  } catch (error) {
    if (error instanceof RieszError) return [text];
    throw error;
  }
}

/** Keys whose text is never a column. Their words could clash with a header that differs by case. */
const notColumns = new Set([
  '$schema',
  'title',
  'data',
  'read',
  'model',
  'learner',
  'method',
  'missing',
  'target',
  'controls',
  'laggedOutcome',
  'align',
  'earlyEnd',
  'competingEvent',
  'derived',
  'index',
]);

/** What some studies need of one file. A column is read as labels only if none wants its numbers. */
function readForAll(all: readonly ReadOptions[]): ReadOptions {
  const union = (key: 'columns' | 'ids' | 'categorical'): string[] => [
    ...new Set(all.flatMap((own) => own[key] ?? [])),
  ];
  const isLabel = (name: string): boolean =>
    all.every(
      ({ columns = [], categorical = [] }) =>
        categorical.includes(name) ||
        !(columns.includes(name) || mayInclude(columns.filter(isPattern), name)),
    );
  return {
    ...all[0],
    columns: union('columns'),
    ids: union('ids'),
    categorical: union('categorical').filter(isLabel),
  };
}

/** How to read a study's data: only the columns that it may use, and its ids as labels. */
export function readOptionsOf(study: Study): ReadOptions {
  if (study.specifications)
    return readForAll(listSpecifications(study).map(([, own]) => readOptionsOf(own)));
  const mentions = (keeps: (key: string) => boolean): string[] =>
    Object.entries(study).flatMap(([key, value]) =>
      keeps(key) ? stringsIn(value).flatMap(namesIn) : [],
    );
  const isId = (key: string): boolean => ['unit', 'cluster', 'strata'].includes(key);
  const others = new Set(mentions((key) => !isId(key) && !notColumns.has(key)));
  const patterns = [...others].filter(isPattern);
  const ids = mentions(isId);
  // An id that also serves as a covariate stays a number.
  const labels = ids.filter((name) => !others.has(name) && !mayInclude(patterns, name));
  const inputs = new Set(mentions((key) => key === 'columns'));
  const isInFile = (name: string): boolean =>
    inputs.has(name) || !Object.hasOwn(study.columns ?? {}, name);
  const index = findIndex(study);
  const { columns = [], categorical = [], ...read } = index ? readOptionsFor(index) : {};
  return {
    ...read,
    ...study.read,
    columns: [...new Set([...others, ...ids, ...columns])].filter(isInFile),
    ids: [...ids, ...mentions((key) => key === 'group')].filter(isInFile),
    categorical: [...new Set([...labels, ...categorical, ...(study.categorical ?? [])])].filter(
      isInFile,
    ),
  };
}
