import { type DefaultTreeAdapterMap, parse } from 'parse5';
import { SaxesParser } from 'saxes';

export interface Tag {
  name: string;
  attributes: Record<string, string>;
  text: string;
}

type Node = DefaultTreeAdapterMap['node'];

const childrenOf = (node: Node): Node[] => ('childNodes' in node ? node.childNodes : []);
const textOf = (node: Node): string =>
  'value' in node ? node.value : childrenOf(node).map(textOf).join('');

function tagsIn(node: Node): Tag[] {
  const inner = childrenOf(node).flatMap(tagsIn);
  if (!('tagName' in node)) return inner;
  const attributes = Object.fromEntries(node.attrs.map(({ name, value }) => [name, value]));
  return [{ name: node.tagName, attributes, text: textOf(node) }, ...inner];
}

/** Every element of a page, as a browser parses it. */
export const htmlTags = (html: string): Tag[] => tagsIn(parse(html));

/** Every element of a document, which must be well-formed XML. */
export function xmlTags(xml: string): Tag[] {
  new SaxesParser({ xmlns: true }).write(xml).close();
  return htmlTags(xml);
}

export const textsOf = (tags: Tag[], name: string): string[] =>
  tags.filter((tag) => tag.name === name).map(({ text }) => text);
