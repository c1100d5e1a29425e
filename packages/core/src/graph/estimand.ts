import type { Frame } from '../data/frame';
import { compile } from './compile';
import type { EstimandDefinition } from '../formula/definition';
import { type Description, describe } from './describe';
import type { Graph } from './graph';
import type { Model, Prepared } from './model';
import { latex, text } from './notation';

/** A checked graph of regressions. It is also the model that takes its data as it comes. */
export class Estimand implements Model {
  readonly name = 'custom';

  constructor(readonly graph: Graph) {}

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

/** Any estimand that can be written as nested regressions. */
export const custom = (definition: EstimandDefinition): Estimand =>
  new Estimand(compile(definition));
