import { type Attributes, element, type Markup, pixel } from '../markup';
import { colour } from './palette';

export type Point = readonly [x: number, y: number];

export const dashed = { 'stroke-dasharray': '4 3' };

export const path = (points: readonly Point[], attributes: Attributes): Markup =>
  element('polyline', {
    points: points.map((point) => point.map(pixel).join(',')).join(' '),
    fill: 'none',
    ...attributes,
  });

export const segment = (from: Point, to: Point, stroke: string, more: Attributes = {}): Markup =>
  path([from, to], { stroke, ...more });

export const dot = ([cx, cy]: Point, fill: string, r = 3.5): Markup =>
  element('circle', { cx, cy, r, fill });

export const ring = ([cx, cy]: Point, stroke: string, r = 3.5): Markup =>
  element('circle', { cx, cy, r, stroke, fill: colour.paper, 'stroke-width': 1.5 });

/** One estimate's own interval. */
export const whisker = (from: Point, to: Point, stroke: string): Markup =>
  segment(from, to, stroke, { 'stroke-width': 1.75 });

/** Its part of a simultaneous band. */
export const bar = (from: Point, to: Point, stroke: string, width = 10): Markup =>
  segment(from, to, stroke, { 'stroke-width': width, 'stroke-opacity': 0.25 });
