/** HTML or SVG that is safe to emit. Any other string that meets a template is escaped. */
export class Markup {
  constructor(readonly source: string) {}
}

export type Content = Markup | string | number | false | undefined | readonly Content[];

/** Text with the characters that XML forbids, or that reorder their neighbours, written as codes. */
export const visible = (text: string): string =>
  text.replace(
    /[^\P{Cc}\t\n\r]|[\p{Cs}\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

function sourceOf(content: Content): string {
  if (content === false || content === undefined) return '';
  if (content instanceof Markup) return content.source;
  if (typeof content === 'object') return content.map(sourceOf).join('');
  return visible(String(content)).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

/** A template whose values stay text unless they are markup themselves. */
export const markup = (parts: TemplateStringsArray, ...values: Content[]): Markup =>
  new Markup(parts.map((part, i) => part + sourceOf(values[i])).join(''));

export type Attributes = Record<string, string | number | undefined>;

/** An SVG element. Numbers are coordinates, kept to a hundredth of a pixel. */
export function element(name: string, attributes: Attributes, ...children: Content[]): Markup {
  const pairs = Object.entries(attributes).map(
    ([key, value]) =>
      value !== undefined && markup` ${key}="${typeof value === 'number' ? pixel(value) : value}"`,
  );
  return children.length === 0
    ? markup`<${name}${pairs}/>`
    : markup`<${name}${pairs}>${children}</${name}>`;
}

export const pixel = (value: number): number => Math.round(100 * value) / 100;
