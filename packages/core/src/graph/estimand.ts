import type { Frame } from '../data/frame';
import { isPattern } from '../data/patterns';
import { compile } from './compile';
import type { EstimandDefinition } from '../formula/definition';
import { type Description, describe } from './describe';
import type { Graph } from './graph';
import type { Model, Prepared } from './model';
import { latex, text } from './notation';

/** A checked graph of regressions. It is also the model that takes its data as it comes. */
export class Estimand<Name extends string = string> implements Model {
  readonly name = 'custom';

  constructor(
    readonly graph: Graph,
    /** What the graph was compiled from. */
    readonly source?: EstimandDefinition,
  ) {}

  /** The estimand with the patterns and ranges among its inputs matched against these columns. */
  expand(columns: readonly string[]): Estimand<Name> {
    const hasPatterns = this.graph.stages.some(({ given, instruments = [] }) =>
      [...given, ...instruments].some(isPattern),
    );
    return hasPatterns && this.source ? new Estimand(compile(this.source, columns)) : this;
  }

  prepare(frame: Frame): Prepared {
    return { frame, estimand: this };
  }

  /** Its equations one by one. In LaTeX each is a row of an `aligned` block. */
  describe(notation: 'text' | 'latex'): Description {
    return describe(this.graph, notation === 'text' ? text : latex);
  }

  /** Its definition and its estimating equation, as plain text. */
  toText(): string {
    const { definitions, equations } = this.describe('text');
    const derivations = equations.map(({ equation, representers }) =>
      [
        'Estimating equation',
        `  ${equation}`,
        'where, for every test function',
        ...representers.map((line) => `  ${line}`),
      ].join('\n'),
    );
    return [definitions.join('\n'), ...derivations].join('\n\n');
  }

  /** The same as an `aligned` block, for amsmath. */
  toLatex(): string {
    const { definitions, equations } = this.describe('latex');
    const blocks = [
      definitions,
      ...equations.map(({ equation, representers }) => [equation, ...representers]),
    ];
    return `\\begin{aligned}\n${blocks.map((rows) => rows.join(' \\\\\n')).join(' \\\\[2ex]\n')}\n\\end{aligned}`;
  }

  toString(): string {
    return this.toText();
  }
}

type Keyed<Name extends string> = { readonly [Key in Name]?: unknown };

/** Any estimand that can be written as nested regressions. Its type holds the estimates' names. */
export const custom = <
  Means extends string = never,
  Parameters extends string = never,
  Derived extends string = never,
>(
  definition: EstimandDefinition & {
    readonly means?: Keyed<Means>;
    readonly parameters?: Keyed<Parameters>;
    readonly derived?: Keyed<Derived>;
  },
): Estimand<Means | Parameters | Derived> => new Estimand(compile(definition), definition);
