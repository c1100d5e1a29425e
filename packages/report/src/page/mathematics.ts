import temml from 'temml';
import { Markup, markup } from '../markup';

const symbols = new Map([
  ['backslash', '\\'],
  ['asciicircum', '^'],
  ['asciitilde', '~'],
  ['less', '<'],
  ['greater', '>'],
  ['bar', '|'],
]);

const respelled = new Map([
  ['&=', '='],
  ['(\\cdot)', '({\\cdot})'],
  // Outside a pair of brackets the converter would take the bar for a fence, and not space it.
  ['\\mid', '\\mathrel{\\vert}'],
]);

const WORDS = /\\text\{((?:\\text[a-z]+\{\}|\\[^a-z]|[^\\{}])*)\}/g;

const unescaped = (words: string): string =>
  words.replace(
    /\\text([a-z]+)\{\}|\\(.)/g,
    (all, name: string, mark?: string) => mark ?? symbols.get(name) ?? all,
  );

/** Browsers do not break MathML across lines, so it is cut after commas and operators. */
function piecesOf(latex: string): string[] {
  const pieces = [''];
  let depth = 0;
  for (const [token] of latex.matchAll(/\(\\cdot\)|\\[a-z]+|\\.|, | [-+] |&=|[^]/gi)) {
    depth += Number(token === '{') - Number(token === '}');
    pieces[pieces.length - 1] += respelled.get(token) ?? token;
    if (
      depth === 0 &&
      ['&=', ', ', ' + ', ' - ', '\\mid', '\\,', '\\land', '\\lor'].includes(token)
    ) {
      pieces[pieces.length - 1] += '{}';
      pieces.push('');
    }
  }
  return pieces;
}

function mathml(latex: string): Markup {
  // Users' words go around the converter, which would set their quotes and hyphens as prose.
  const words: string[] = [];
  const bare = latex.replace(
    WORDS,
    (_, own: string) => `\\text{${words.push(unescaped(own)) - 1}}`,
  );
  const converted = piecesOf(bare)
    .map((piece) =>
      temml.renderToString(`\\displaystyle ${piece}`, { throwOnError: true, wrap: 'none' }),
    )
    .join('<wbr>');
  return new Markup(
    converted.replace(
      /<mtext>(\d+)<\/mtext>/g,
      (_, i: string) =>
        markup`<mi class="name" mathvariant="normal">${words[Number(i)]}</mi>`.source,
    ),
  );
}

/** One of the estimand's equations, which in LaTeX are rows of an `aligned` block. */
export function equation(latex: string): Markup {
  try {
    const lines = latex
      .split(' \\\\\n&\\quad ')
      .map((line, i) => markup`<div>${mathml(i > 0 ? `{}${line}` : line)}</div>`);
    return markup`<div class="equation">${lines}</div>\n`;
  } catch {
    // A result saved by a later release may hold notation that this one cannot set.
    return markup`<pre>${latex}</pre>\n`;
  }
}
