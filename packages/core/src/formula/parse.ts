import { RieszError } from '../errors';
import { limits } from '../limits';
import { counted } from '../text';
import { apply, type Call, children, type Expr, number, type Operator, type Setting } from './expr';
import { isFunctionName, operators, precedence } from './operators';
import { syntaxError, type Token, tokenise } from './tokens';

const tooLarge = (fault: string): RieszError =>
  new RieszError('too-large', `A formula ${fault}. Compute part of it as a column of the data.`);

const tooDeep = (): RieszError => tooLarge(`is nested more than ${limits.formulaDepth} deep`);

/** Refuses a formula that is too deep or too large to walk. It does not recurse, so any depth is safe here. */
export function checkDepth<Reference>(expr: Expr<Reference>): void {
  let level = [expr];
  for (let depth = 0, size = 0; level.length > 0; depth++) {
    if (depth > limits.formulaDepth) throw tooDeep();
    // A part that is used twice at each of a few dozen levels could never be written out.
    if ((size += level.length) > limits.formulaLength)
      throw tooLarge(`has more than ${counted(limits.formulaLength, 'part')}, counting each use`);
    level = level.flatMap(children);
  }
}

/** Precedence climbing over the tokens of one formula. */
class Parser {
  readonly #tokens: Token[];
  #position = 0;
  #depth = 0;

  constructor(private readonly text: string) {
    this.#tokens = tokenise(text);
  }

  whole(): Expr {
    const expr = this.expression(0);
    if (this.next.kind !== 'end') this.unexpected('an operator');
    return expr;
  }

  private get next(): Token {
    return this.#tokens[this.#position];
  }

  private fail(fault: string, token = this.next): never {
    throw syntaxError(this.text, token.at, fault);
  }

  private unexpected(wanted: string): never {
    const { kind, text } = this.next;
    if (kind === 'end') this.fail(`it ends where ${wanted} should follow.`);
    if (kind === 'symbol' && text === '=') this.fail('write "==" to compare.');
    const hint = kind === 'name' ? ' Put a column name with spaces in backticks.' : '';
    this.fail(`expected ${wanted}, not "${text}".${hint}`);
  }

  private accept(symbol: string): boolean {
    const found = this.next.kind === 'symbol' && this.next.text === symbol;
    if (found) this.#position++;
    return found;
  }

  private expression(least: number): Expr {
    if (++this.#depth > limits.formulaDepth) throw tooDeep();
    let left = this.operand();
    for (let compared = false; ;) {
      const { kind, text } = this.next;
      const binding = kind === 'symbol' && text !== 'not' ? precedence[text] : undefined;
      if (binding === undefined || binding <= least) break;
      const compares = binding === precedence['=='];
      if (compares && compared) this.fail('comparisons do not chain. Join them with "and".');
      compared = compares;
      this.#position++;
      // Powers group to the right, and everything else to the left.
      left = apply(text as Operator, left, this.expression(text === '^' ? binding - 1 : binding));
    }
    this.#depth--;
    return left;
  }

  private operand(): Expr {
    if (this.accept('not')) return apply('not', this.expression(precedence.not ?? 0));
    if (this.accept('+')) return this.expression(precedence.negate ?? 0);
    if (this.accept('-')) {
      const inner = this.expression(precedence.negate ?? 0);
      return inner.kind === 'number' ? number(-inner.value) : apply('negate', inner);
    }
    if (this.accept('(')) {
      const inner = this.expression(0);
      return this.accept(')') ? inner : this.unexpected('")"');
    }
    const token = this.next;
    const { kind, text } = token;
    if (kind === 'symbol' || kind === 'end') this.unexpected('a number, a label or a name');
    if (kind === 'number' && !Number.isFinite(Number(text))) this.fail('this number is too large.');
    this.#position++;
    if (kind === 'number') return number(Number(text));
    if (kind === 'label') return { kind, value: text };
    if (this.accept('(')) return this.call(token);
    if (kind === 'name' && (text === 'true' || text === 'false'))
      return number(Number(text === 'true'));
    return { kind: 'column', name: text };
  }

  private list<Item>(item: () => Item): Item[] {
    const items: Item[] = [];
    if (this.accept(')')) return items;
    do items.push(item());
    while (this.accept(','));
    return this.accept(')') ? items : this.unexpected('"," or ")"');
  }

  private call(token: Token): Expr {
    const name = token.text;
    if (token.kind === 'quoted' || !(isFunctionName(name) || name === 'slope')) {
      return { kind: 'call', regression: name, set: this.list(() => this.setting(name)) };
    }
    const args = this.list(() => this.expression(0));
    if (!isFunctionName(name)) return this.slope(token, args);
    if ((name === 'min' || name === 'max') && args.length > 2)
      return args.reduce((a, b) => apply(name, a, b));
    const arity = name === 'if' ? 3 : operators[name].arity;
    if (args.length !== arity)
      this.fail(`${name} takes ${counted(arity, 'argument')}, not ${args.length}.`, token);
    return apply(name, ...args);
  }

  private setting(regression: string): Setting {
    const token = this.next;
    const named = token.kind === 'name' || token.kind === 'quoted';
    if (named) this.#position++;
    if (!named || !this.accept('=')) {
      this.fail(
        `"${regression}" is not a built-in function. If it is a regression, write ${regression}() or set its inputs by name, as in ${regression}(d = 1).`,
        token,
      );
    }
    return { column: token.text, value: this.expression(0) };
  }

  private slope(token: Token, [target, input, step, extra]: (Expr | undefined)[]): Expr {
    const call: Expr | undefined =
      target?.kind === 'column'
        ? ({ kind: 'call', regression: target.name, set: [] } satisfies Call)
        : target;
    const width = step?.kind === 'number' && step.value > 0 ? step.value : undefined;
    if (call?.kind !== 'call' || input?.kind !== 'column' || (step && !width) || extra) {
      this.fail(
        'slope takes a regression, a column and optionally a positive step, as in slope(f, price).',
        token,
      );
    }
    return { kind: 'slope', call, column: input.name, ...(width && { step: width }) };
  }
}

/** A formula from its text. Nothing is ever evaluated as JavaScript. */
export function parse(text: string): Expr {
  if (text.length > limits.formulaLength) {
    throw tooLarge(
      `has ${counted(text.length, 'character')}, and the limit is ${counted(limits.formulaLength, 'character')}`,
    );
  }
  const expr = new Parser(text).whole();
  checkDepth(expr);
  return expr;
}
