import { parts } from '../formula/expr';
import type { Graph } from './graph';

const LONGEST_LIST = 5;

export interface Abbreviations {
  /** Some inputs, with the covariates among them as one symbol if they are many. */
  readonly shorten: (inputs: readonly string[]) => string[];
  /** What each symbol used so far stands for, which may begin with an earlier symbol. */
  readonly meanings: ReadonlyMap<string, readonly string[]>;
}

/** Symbols for long lists of covariates. A column that some formula sets keeps its name. */
export function abbreviate({ stages, roots }: Graph): Abbreviations {
  const set = new Set(
    [...stages, ...roots]
      .flatMap(({ of }) => parts(of))
      .flatMap((part) => {
        if (part.kind === 'slope') return [part.column, ...part.call.set.map((own) => own.column)];
        return part.kind === 'call' ? part.set.map(({ column }) => column) : [];
      }),
  );
  const taken = new Set(
    stages.flatMap(({ name, given, instruments = [] }) => [name, ...given, ...instruments]),
  );
  const [lists, meanings] = [new Map<string, Set<string>>(), new Map<string, string[]>()];

  function define(covariates: readonly string[]): string {
    const own = new Set(covariates);
    const [within] = [...lists]
      .filter(([, list]) => list.size <= own.size && [...list].every((name) => own.has(name)))
      .sort(([, a], [, b]) => b.size - a.size);
    if (within?.[1].size === own.size) return within[0];
    let symbol = lists.size === 0 ? 'X' : `X${lists.size + 1}`;
    while (taken.has(symbol)) symbol += '_';
    lists.set(symbol, own);
    const rest = covariates.filter((name) => !within?.[1].has(name));
    meanings.set(symbol, within ? [within[0], ...rest] : rest);
    return symbol;
  }

  return {
    meanings,
    shorten(inputs) {
      const covariates = inputs.filter((name) => !set.has(name));
      if (covariates.length <= LONGEST_LIST) return [...inputs];
      return [define(covariates), ...inputs.filter((name) => set.has(name))];
    },
  };
}
