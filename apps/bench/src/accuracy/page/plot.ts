import { fixed } from './format';

export interface Dot {
  series: string;
  value: number;
  /** Half the length of its whisker. */
  margin?: number;
}

export interface Panel {
  title: string;
  rows: { label: string; dots: Dot[] }[];
  /** Where the dashed line stands. */
  reference: number;
  scale: 'share' | 'ratio';
}

/** A page, and the SVG that it shows, if it has figures to draw. */
export interface Illustrated {
  text: string;
  plot?: string;
}

// As wide as a phone, so that the text is never scaled down.
const [WIDTH, LEFT, RIGHT, ROW] = [360, 160, 342, 22];
const COLOURS = ['#1f63b5', '#5b6570', '#bd5610', '#14805e'];

const pixel = (value: number): string => value.toFixed(1);

const label = (x: number, y: number, words: string, attributes = ''): string =>
  `<text x="${pixel(x)}" y="${pixel(y)}" ${attributes}>${words.replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`)}</text>`;

const line = (x1: number, y1: number, x2: number, y2: number, attributes: string): string =>
  `<path d="M${pixel(x1)} ${pixel(y1)}L${pixel(x2)} ${pixel(y2)}" ${attributes}/>`;

/** Each series has a shape as well as a colour. */
function mark(x: number, y: number, series: number): string {
  const [paint, place] = [COLOURS[series], `M${pixel(x)} ${pixel(y)}`];
  if (series === 2) return `<path d="${place}m-3.5 -3.5h7v7h-7z" fill="${paint}"/>`;
  if (series === 3) return `<path d="${place}m0 -4.5l4.5 8h-9z" fill="${paint}"/>`;
  const fill = series === 0 ? paint : '#fff';
  return `<circle cx="${pixel(x)}" cy="${pixel(y)}" r="3.5" fill="${fill}" stroke="${paint}"/>`;
}

/** Ticks that span the values: tenths up to 1 for shares, and powers for ratios. */
function chooseTicks({ rows, reference, scale }: Panel): number[] {
  const values = [
    reference,
    ...rows.flatMap(({ dots }) => dots.map(({ value, margin = 0 }) => value - margin)),
  ];
  const [least, most] = [Math.min(...values), Math.max(...values)];
  if (scale === 'share') {
    const step = least < 0.6 ? 0.25 : least < 0.8 ? 0.1 : 0.05;
    const count = Math.ceil((1 - Math.max(least, 0)) / step);
    return Array.from({ length: count + 1 }, (_, k) => 1 - (count - k) * step);
  }
  const base = most / least > 16 ? 4 : 2;
  const [low, high] = [least, most].map((value) => Math.log(value) / Math.log(base));
  const first = Math.floor(low - 0.05);
  return Array.from({ length: Math.ceil(high) - first + 1 }, (_, k) => base ** (first + k));
}

function drawPanel(panel: Panel, top: number, series: readonly string[]): string[] {
  const ticks = chooseTicks(panel);
  const stretch = panel.scale === 'ratio' ? Math.log : (value: number): number => value;
  const [from, to] = [ticks[0], ticks[ticks.length - 1]].map(stretch);
  const x = (value: number): number =>
    LEFT + (RIGHT - LEFT) * Math.min(1, Math.max(0, (stretch(value) - from) / (to - from)));
  const [first, last] = [top + ROW, top + ROW * (panel.rows.length + 1)];
  const word = (tick: number): string => (panel.scale === 'ratio' ? `${tick}×` : fixed(tick, 2));
  return [
    label(8, top + 14, panel.title, 'font-weight="bold"'),
    ...ticks.flatMap((tick) => [
      line(x(tick), first, x(tick), last, 'stroke="#e4e7eb"'),
      label(x(tick), last + 14, word(tick), 'text-anchor="middle" font-size="11"'),
    ]),
    line(
      x(panel.reference),
      first,
      x(panel.reference),
      last,
      'stroke="#1c2128" stroke-dasharray="3"',
    ),
    ...panel.rows.flatMap((row, index) => {
      const middle = first + ROW * (index + 0.5);
      const dots = row.dots.flatMap(({ series: name, value, margin }, k) => {
        const [y, own] = [middle + 7 * (k - (row.dots.length - 1) / 2), series.indexOf(name)];
        const whisker = margin
          ? [line(x(value - margin), y, x(value + margin), y, `stroke="${COLOURS[own]}"`)]
          : [];
        return [...whisker, mark(x(value), y, own)];
      });
      return [label(8, middle + 4, row.label), ...dots];
    }),
  ];
}

/** Dot plots of up to four series, one under another. Panels without rows are left out. */
export function plotDots(all: readonly Panel[], series: readonly string[]): string | undefined {
  const panels = all.filter(({ rows }) => rows.length > 0);
  if (panels.length === 0) return undefined;
  const parts = (series.length > 1 ? series : []).flatMap((name, k) => [
    mark(14 + 80 * k, 16, k),
    label(24 + 80 * k, 20, name),
  ]);
  let top = parts.length > 0 ? 32 : 6;
  for (const panel of panels) {
    parts.push(...drawPanel(panel, top, series));
    top += ROW * (panel.rows.length + 2) + 8;
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${top}" viewBox="0 0 ${WIDTH} ${top}" font-family="Helvetica, Arial, sans-serif" font-size="12" fill="#1c2128">
<rect width="${WIDTH}" height="${top}" rx="6" fill="#fff"/>
${parts.join('\n')}
</svg>
`;
}
