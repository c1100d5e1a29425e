import { type Content, element, pixel } from '../markup';
import { colour } from './palette';

interface Place {
  x: number;
  y: number;
}

interface Box extends Place {
  width: number;
  height: number;
}

const HEAD = 7;

/** A smooth arrow between the facing sides of two boxes, which runs rightwards or else downwards. */
export function arrow(from: Box, passes: readonly Place[], to: Box, rightwards: boolean): Content {
  const [along, across, size] = rightwards
    ? (['x', 'y', 'width'] as const)
    : (['y', 'x', 'height'] as const);
  const at = (far: number, side: number): string =>
    (rightwards ? [far, side] : [side, far]).map(pixel).join(' ');
  const [tip, side] = [to[along] - to[size] / 2, to[across]];
  const stops = [
    [from[along] + from[size] / 2, from[across]],
    ...passes.map((place) => [place[along], place[across]]),
    [tip - HEAD, side],
  ];
  const curves = stops.slice(1).map(([far, next], i) => {
    const [near, last] = stops[i];
    const middle = (near + far) / 2;
    return `C${at(middle, last)} ${at(middle, next)} ${at(far, next)}`;
  });
  const head = [at(tip, side), at(tip - HEAD, side - HEAD / 2), at(tip - HEAD, side + HEAD / 2)];
  return [
    element('path', {
      d: `M${at(stops[0][0], stops[0][1])}${curves.join('')}`,
      fill: 'none',
      stroke: colour.muted,
    }),
    element('polygon', { points: head.join(' '), fill: colour.muted }),
  ];
}
