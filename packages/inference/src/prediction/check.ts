import { formula, isObject, type Product, RieszError, type Step } from '@riesz/core';
import { each, kind, list, number, oneOf, optional, record, type Shape, text } from '../shape';
import type { SavedFunction, SavedModel } from './format';

const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && Number(value) >= 0;
const count = kind('a whole number', isCount);
const positive = kind('a positive number', (value) => Number.isFinite(value) && Number(value) > 0);

const product = kind(
  'a coefficient and the numbers of some values',
  (value) => Array.isArray(value) && Number.isFinite(value[0]) && value.slice(1).every(isCount),
);

const stepShapes: Record<Step['kind'], Shape> = {
  sum: record({ products: list(product) }),
  above: record({ of: count, cut: number }),
  among: record({ of: count, codes: list(number) }),
  interpolate: record({ of: count, ...each(list(number), 'x', 'y') }),
  chebyshev: record({ of: count, degree: count }),
  power: record({ of: count, exponent: number }),
  exp: record({ of: count }),
};

const step: Shape = (value) =>
  record({ kind: oneOf(...Object.keys(stepShapes)) })(value) ??
  stepShapes[(value as Step).kind](value);

const input = record({
  column: text,
  levels: optional(list((value) => (value === null ? undefined : text(value)))),
  aliases: optional(
    list(kind('a name and a code', (own) => Array.isArray(own) && isCount(own[1]))),
  ),
  calendar: optional(oneOf('day', 'month', 'quarter')),
  gaps: optional((value) => (value === 'flag' ? undefined : record({ fill: number })(value))),
});

function isFormula(value: unknown): boolean {
  try {
    return typeof value === 'string' && Boolean(formula(value));
  } catch (error) {
    if (error instanceof RieszError) return false;
    throw error;
  }
}

const functionKeys = {
  learner: text,
  n: count,
  columns: optional(
    kind('formulas by name', (value) => isObject(value) && Object.values(value).every(isFormula)),
  ),
  inputs: list(input),
  steps: list(step),
  products: list(product),
};

const modelShape = record({
  software: record(each(text, 'name', 'version')),
  read: optional(record({})),
  effects: optional(
    record({ ...functionKeys, estimate: text, ...each(optional(number), 'least', 'most') }),
  ),
  index: optional(
    record({
      ...functionKeys,
      outcome: text,
      ...each(list(text), 'surrogates', 'covariates'),
      spans: list(list(number)),
      error: record({
        terms: list(product),
        root: list(list(number)),
        ...each(positive, 'inflation', 'degrees'),
      }),
    }),
  ),
});

const readsBelow = (products: readonly Product[], limit: number): boolean =>
  products.every(([, ...values]) => values.every((value) => value < limit));

function isSound(own: Step, limit: number): boolean {
  if (own.kind === 'sum') return readsBelow(own.products, limit);
  if (own.kind !== 'interpolate') return own.of < limit;
  const { of, x, y } = own;
  const rises = x.every((value, k) => k === 0 || value >= x[k - 1]);
  return of < limit && rises && x.length > 0 && x.length === y.length;
}

function findStray(
  name: string,
  { inputs, steps, products }: SavedFunction,
  terms: readonly Product[] = [],
): string | undefined {
  if (inputs.length === 0) return `"${name}.inputs" is empty`;
  const at = steps.findIndex((own, k) => !isSound(own, inputs.length + k));
  if (at >= 0) return `"${name}.steps[${at}]" is not a function of the values before it`;
  if (readsBelow([...products, ...terms], inputs.length + steps.length)) return undefined;
  return `"${name}" has a product of a value that no step gives`;
}

/** The first fault of a model in version 1 of the format. */
export function findFault(value: unknown): string | undefined {
  const fault = modelShape(value);
  if (fault) return `"${fault[0].slice(1)}" must be ${fault[1]}`;
  const { effects, index } = value as SavedModel;
  if (!effects && !index) return 'it has neither "effects" nor "index"';
  if (index && index.error.root.length !== index.error.terms.length)
    return '"index.error.root" must have a row for each term';
  if (index?.inputs.some((_, k) => index.spans[k]?.length !== 2))
    return '"index.spans" must have two numbers for each input';
  return (
    (effects && findStray('effects', effects)) ??
    (index && findStray('index', index, index.error.terms))
  );
}
