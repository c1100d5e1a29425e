import { isObject } from '@riesz/core';

/** Checks a value read from JSON. It returns the first fault: a path, and what should be there. */
export type Shape = (value: unknown) => [path: string, expected: string] | undefined;

export const kind =
  (expected: string, test: (value: unknown) => boolean): Shape =>
  (value) =>
    test(value) ? undefined : ['', expected];

export const number = kind('a finite number', Number.isFinite);
export const text = kind('text', (value) => typeof value === 'string');
export const oneOf = (...choices: string[]): Shape =>
  kind(`one of ${choices.join(', ')}`, (value) => choices.includes(value as string));
export const optional =
  (shape: Shape): Shape =>
  (value) =>
    value === undefined ? undefined : shape(value);

export const list =
  (each: Shape): Shape =>
  (value) => {
    if (!Array.isArray(value)) return ['', 'a list'];
    for (let i = 0; i < value.length; i++) {
      const fault = each(value[i]);
      if (fault) return [`[${i}]${fault[0]}`, fault[1]];
    }
    return undefined;
  };

/** An object with these keys. Others may stand beside them, since the format may gain keys. */
export const record =
  (keys: Readonly<Record<string, Shape>>): Shape =>
  (value) => {
    if (!isObject(value)) return ['', 'an object'];
    for (const [key, shape] of Object.entries(keys)) {
      const fault = shape(value[key]);
      if (fault) return [`.${key}${fault[0]}`, fault[1]];
    }
    return undefined;
  };

/** The same shape for several keys. */
export const each = (shape: Shape, ...keys: string[]): Record<string, Shape> =>
  Object.fromEntries(keys.map((key) => [key, shape]));
