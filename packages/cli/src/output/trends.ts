import { percent, rounded } from '@riesz/core/messages';
import type { TrendBounds, TrendSensitivity } from '@riesz/did';
import { printable } from '../terminal';
import { aligned } from './columns';

export function summariseTrends(sensitivity: TrendSensitivity): string {
  const { name, level, estimate, lower, upper } = sensitivity;
  const show = (value: number): string => rounded(value, (upper - lower) / 4);
  const table = (title: string, { intervals, breakdown }: TrendBounds): string => {
    const head = [title, ...['lower', 'upper'].map((end) => `${percent(level, 10)} ${end}`)];
    const rows = intervals.map((own) => [String(own.bound), show(own.lower), show(own.upper)]);
    const verdict =
      breakdown === undefined
        ? 'No bound brings zero into the interval.'
        : `Breakdown value: ${Number(breakdown.toPrecision(3))}, the smallest bound at which the interval includes zero.`;
    return `${aligned([head, ...rows])}\n${verdict}`;
  };
  const blocks = [
    `${printable(name)}: ${show(estimate)}, in [${show(lower)}, ${show(upper)}] if trends are parallel`,
    table('Smoothness', sensitivity.smoothness),
    table('Relative magnitudes', sensitivity.relativeMagnitudes),
  ];
  return blocks.join('\n\n');
}
