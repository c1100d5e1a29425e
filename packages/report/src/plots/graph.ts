import { graphlib, layout } from '@dagrejs/dagre';
import { counted } from '@riesz/core/messages';
import type { GraphNode, SavedResult } from '@riesz/inference';
import { type Content, element, pixel } from '../markup';
import { arrow } from './arrow';
import type { Chart, Drawing } from './chart';
import type { Key } from './legend';
import type { Point } from './marks';
import { colour } from './palette';
import { centred, label, LINE, quiet, widthOf, wrapped } from './text';

const MOST_NODES = 24;
const MOST_PARTS = 6;
const GAP = 20;

/** The first roots with all that they use, in parts that share no regression. */
function partsOf(nodes: readonly GraphNode[]): GraphNode[][] {
  const regressions = new Map(
    nodes.filter(({ kind }) => kind === 'regression').map((node) => [node.name, node]),
  );
  let parts: GraphNode[][] = [];
  for (const root of nodes.filter(({ kind }) => kind !== 'regression')) {
    const reached = new Set([root]);
    for (const { uses } of reached)
      for (const node of uses.flatMap((name) => regressions.get(name) ?? [])) reached.add(node);
    const apart = parts.filter((part) => !part.some((node) => reached.has(node)));
    const joined = parts.filter((part) => !apart.includes(part)).flat();
    const next = [...apart, [...new Set([...joined, ...reached])]];
    if (parts.length > 0 && (next.length > MOST_PARTS || next.flat().length > MOST_NODES)) break;
    parts = next;
  }
  return parts;
}

function box(kind: GraphNode['kind'], [x, y]: Point, width: number, height: number): Content {
  const paint =
    kind === 'regression'
      ? { stroke: colour.muted, fill: colour.wash }
      : { stroke: colour.blue, fill: colour.paper, 'stroke-width': 1.75 };
  const rx = kind === 'regression' ? 2 : Math.min(12, height / 2);
  return element('rect', { x: x - width / 2, y: y - height / 2, width, height, rx, ...paint });
}

function drawPart(
  nodes: readonly GraphNode[],
  rankdir: 'TB' | 'LR',
  widest: number,
): Required<Omit<Drawing, 'keys'>> {
  const graph = new graphlib.Graph();
  graph.setGraph({ rankdir, nodesep: 14, edgesep: 6, ranksep: 36, marginx: 2, marginy: 2 });
  // Positions are the identifiers, since a mean may share a regression's name.
  const idOf = (name: string): number =>
    nodes.findIndex((node) => node.kind === 'regression' && node.name === name);
  const boxes = nodes.map(({ name, kind, n }, i) => {
    const [lines, size] = [wrapped(name, widest), counted(n, 'row')];
    const width = 16 + Math.max(...[...lines, size].map(widthOf));
    const placed = { x: 0, y: 0, width, height: LINE * (lines.length + 1) + 10 };
    graph.setNode(String(i), placed);
    return { kind, lines, size, placed };
  });
  const edges = nodes.flatMap(({ uses }, to) =>
    uses
      .map(idOf)
      .filter((from) => from >= 0)
      .map((from) => {
        const route: { points: { x: number; y: number }[] } = { points: [] };
        graph.setEdge(String(from), String(to), route);
        return { from: boxes[from].placed, to: boxes[to].placed, route };
      }),
  );
  layout(graph);
  // The layout's own size leaves out arrows that pass outside every box.
  const turns = edges.flatMap(({ route }) => route.points);
  const width = Math.max(graph.graph().width ?? 0, ...turns.map(({ x }) => x + 2));
  const height = Math.max(graph.graph().height ?? 0, ...turns.map(({ y }) => y + 2));
  const marks = [
    // A route alternates between gaps and layers; it is held to only where it passes a layer.
    edges.map(({ from, to, route }) => {
      const passes = route.points.slice(1, -1).filter((_, i) => i % 2 === 1);
      return arrow(from, passes, to, rankdir === 'LR');
    }),
    boxes.map(({ kind, lines, size, placed }) => [
      box(kind, [placed.x, placed.y], placed.width, placed.height),
      label(lines, placed.x, placed.y - LINE / 2, centred),
      label(size, placed.x, placed.y + (LINE * lines.length) / 2, {
        ...centred,
        ...quiet,
        'font-size': 11,
      }),
    ]),
  ];
  return { marks, width, height };
}

function draw(nodes: readonly GraphNode[], offered: number): Drawing {
  // The layout stacks a layer's nodes from last to first.
  const parts = partsOf(nodes).map((part) => part.reverse());
  const widest = Math.min(190, offered / 2 - 34);
  let [x, y, bottom, width] = [0, 0, 0, offered];
  const marks: Content[] = parts.map((part) => {
    const [across, down] = [drawPart(part, 'LR', widest), drawPart(part, 'TB', widest)];
    const best = across.width <= Math.max(offered, down.width) ? across : down;
    if (x > 0 && x + best.width > offered) [x, y] = [0, bottom + GAP];
    const transform = `translate(${pixel(x)} ${pixel(y)})`;
    [x, bottom, width] = [
      x + best.width + GAP,
      Math.max(bottom, y + best.height),
      Math.max(width, best.width),
    ];
    return element('g', { transform }, best.marks);
  });
  const hidden = nodes.length - parts.flat().length;
  if (hidden > 0)
    marks.push(
      label(`and ${counted(hidden, 'more node')}, not drawn`, 2, (bottom += 26) - 8, quiet),
    );
  const keys = (['regression', 'mean', 'moment'] as const)
    .filter((kind) => nodes.some((node) => node.kind === kind))
    .map((kind): Key => ({
      text: kind[0].toUpperCase() + kind.slice(1),
      mark: (at) => box(kind, at, 16, 11),
    }));
  return { marks, width, height: bottom, keys };
}

export const graphChart = ({ estimand }: SavedResult): Chart => ({
  name: 'graph',
  title: 'The estimand as a graph',
  draw: (width) => draw(estimand.graph, width),
});
