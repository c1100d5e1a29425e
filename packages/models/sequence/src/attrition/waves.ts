import {
  col,
  type Formula,
  type Frame,
  type MissingPolicy,
  RieszError,
  type Warning,
} from '@riesz/core';
import { counted } from '@riesz/core/messages';
import { readCondition } from '@riesz/core/model';
import { allOf, countOf, firstMarked, holding } from '../conditions';
import { type AttritionOptions, columnsIn, type WaveOptions } from './options';

export interface Wave {
  readonly name: string;
  readonly columns: readonly string[];
  /** Seen in this wave and in all before it. */
  readonly stayed: Formula;
  /** The same, as a mark on each row. */
  readonly marks: Uint8Array;
  /** Whether any unit leaves at this wave. */
  readonly loses: boolean;
}

const has = (name: string): Formula => col(name).isMissing().not();

function seenIn(frame: Frame, wave: WaveOptions, { partial }: AttritionOptions): Formula {
  const present = columnsIn(wave).map(has);
  const seen = 'observed' in wave ? [readCondition(frame, wave.observed, 'observed')] : [];
  if (partial === 'gone') return [...seen, ...present].reduce((all, next) => all.and(next));
  return seen[0] ?? present.reduce((any, next) => any.or(next));
}

function checkNoReturns(frame: Frame, name: string, seen: Formula, earlier: Wave): void {
  const returned = holding(frame, seen.and(earlier.stayed.not()));
  if (!returned.includes(1)) return;
  throw new RieszError(
    'returning-unit',
    `Dropout must be permanent (monotone), but ${name} has ${counted(countOf(returned), 'unit')} that missed an earlier wave ${firstMarked(frame, returned)}. ` +
      'Set returning to "gone" to treat a unit as gone from the first wave that it misses.',
  );
}

function checkWhole(frame: Frame, { name, columns, marks }: Wave): void {
  for (const column of columns) {
    const lacking = holding(frame, col(column).isMissing(), marks);
    if (!lacking.includes(1)) continue;
    throw new RieszError(
      'partial-wave',
      `Column "${column}" is missing for ${counted(countOf(lacking), 'unit')} seen in ${name} ${firstMarked(frame, lacking)}. ` +
        'Set partial to "gone" to treat them as having left, or missing to "indicator" to fill and flag it. If other columns of the wave are seen for everyone, give the wave an "observed" condition.',
    );
  }
}

/** Warns of units that `observed` calls lost in a wave, though they have all of its values. */
export function warnOfUnusedValues(
  frame: Frame,
  { waves: listed = [] }: AttritionOptions,
): Warning[] {
  return listed.flatMap((wave, k) => {
    if (!('observed' in wave) || wave.columns.length === 0) return [];
    const lost = readCondition(frame, wave.observed, 'observed').not();
    const whole = holding(frame, allOf([lost, ...wave.columns.map(has)]));
    if (!whole.includes(1)) return [];
    const message = `In wave ${k + 1}, "observed" is false for ${counted(countOf(whole), 'unit')} with a value in each of its columns ${firstMarked(frame, whole)}. They count as having left, so those values are not used.`;
    return { code: 'ignored-values', message };
  });
}

/** The waves in order, with the outcome as the last. */
export function wavesOf(frame: Frame, options: AttritionOptions, missing: MissingPolicy): Wave[] {
  const { outcome, waves: listed = [], returning } = options;
  const waves: Wave[] = [];
  for (const [k, given] of [...listed, [outcome]].entries()) {
    const name = k < listed.length ? `wave ${k + 1}` : 'the outcome';
    const earlier = waves.at(-1);
    const seen = seenIn(frame, given, options);
    if (earlier && returning !== 'gone') checkNoReturns(frame, name, seen, earlier);
    const stayed = allOf([earlier?.stayed, seen]) ?? seen;
    const marks = holding(frame, stayed);
    if (!marks.includes(1)) {
      throw new RieszError(
        'nobody-at-risk',
        `No unit stays through ${name}, so nothing can be learned about it. Check its columns, and the order of the waves.`,
      );
    }
    const loses = countOf(marks) < (earlier ? countOf(earlier.marks) : frame.length);
    waves.push({ name, columns: columnsIn(given), stayed, marks, loses });
    if (missing === 'error') checkWhole(frame, waves[k]);
  }
  return waves;
}
