import { type Content, element, Markup } from '../markup';
import { type Key, legend } from './legend';
import { colour, plotTheme } from './palette';
import { FONT_SIZE, label, LINE, wrapped } from './text';

export interface Drawing {
  marks: Content;
  height: number;
  /** If it needs more than it was offered. */
  width?: number;
  keys?: Key[];
}

/** A plot that can be drawn at any width, so that its text is legible on a phone too. */
export interface Chart {
  name: string;
  title: string;
  draw(width: number): Drawing;
}

const shifted = (x: number, y: number, marks: Content): Markup =>
  element('g', { transform: `translate(${x} ${y})` }, marks);

function svg(title: string, width: number, height: number, ...children: Content[]): Markup {
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    class: 'riesz-plot',
    role: 'img',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    'font-family': 'Helvetica, Arial, sans-serif',
    'font-size': FONT_SIZE,
  };
  return element('svg', attributes, element('title', {}, title), children);
}

function laidOut(chart: Chart, offered: number): { marks: Content; width: number; height: number } {
  const { marks, height, width = offered, keys = [] } = chart.draw(offered);
  const top = legend(keys, width);
  return {
    marks: [top.marks, shifted(0, top.height, marks)],
    width: Math.ceil(width),
    height: Math.ceil(top.height + height),
  };
}

/** For a page that supplies the caption and the theme. */
export function inlineSvg(chart: Chart, offered: number): Markup {
  const { marks, width, height } = laidOut(chart, offered);
  return svg(chart.title, width, height, marks);
}

/** With its title, its theme and its own background, so that it reads on any page. */
export function standaloneSvg(chart: Chart, offered: number): string {
  const margin = 16;
  const { marks, width, height } = laidOut(chart, offered);
  const title = wrapped(chart.title, width / 1.3);
  const top = margin + LINE * title.length + 10;
  return svg(
    chart.title,
    width + 2 * margin,
    top + height + margin,
    element('style', {}, new Markup(plotTheme)),
    element('rect', { width: '100%', height: '100%', rx: 6, fill: colour.paper }),
    label(title, margin, margin + (LINE * title.length) / 2, {
      'font-size': 14,
      'font-weight': 700,
    }),
    shifted(margin, top, marks),
  ).source;
}
