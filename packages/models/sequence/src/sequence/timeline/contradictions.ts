import { type Formula, RieszError, type Warning } from '@riesz/core';
import { counted } from '@riesz/core/messages';
import { formulaValues } from '@riesz/core/model';
import { countOf, firstMarked } from '../../conditions';
import { hasEvents, type Timeline } from './timeline';

/** One period's record of a unit: each is 1, 0, or NaN where the data do not say. */
type Status = Readonly<{ observed: number; competing: number; event: number }>;

type Contradiction = 'unseen' | 'both' | 'returns' | 'late' | 'undone' | 'outcome';

/** The first thing in a unit's records that another rules out. */
function findContradiction(records: readonly Status[], outcome: number): Contradiction | undefined {
  const ends = ({ competing, event }: Status): boolean => competing === 1 || event === 1;
  const t = records.findIndex(ends);
  if (t >= 0 && records[t].observed === 0) return 'unseen';
  const lost = records.findIndex(({ observed }) => observed === 0);
  if (lost >= 0 && (t < 0 || lost < t)) {
    if (t >= 0 || records.slice(lost).some(({ observed }) => observed === 1)) return 'returns';
    return Number.isNaN(outcome) ? undefined : 'outcome';
  }
  if (t < 0) return undefined;
  const later = records.slice(t + 1);
  if (records[t].competing !== 1)
    return later.some(({ observed, event }) => event === 0 && observed !== 0)
      ? 'undone'
      : undefined;
  if (records[t].event === 1) return 'both';
  return later.some(({ event }) => event === 1) ? 'late' : undefined;
}

/** Refuses columns that cannot all be right, and warns of values that the model must pass over. */
export function checkContradictions(timeline: Timeline): Warning[] {
  const { frame, periods, outcome } = timeline;
  if (!periods.some(({ observed, competing, event }) => observed ?? competing ?? event)) return [];
  const blank = new Float64Array(frame.length).fill(NaN);
  const read = (value?: Formula): Float64Array => (value ? formulaValues(value, frame) : blank);
  const columns = periods.map(({ observed, competing, event }) =>
    [observed, competing, event].map(read),
  );
  // Beside events the outcome is one more, and it is seen if the last period was.
  const isRisk = hasEvents(timeline);
  const [outcomes, lastSeen] = [read(outcome), columns[columns.length - 1][0]];
  if (isRisk) columns.push([lastSeen.map((seen) => (seen === 0 ? 0 : NaN)), blank, outcomes]);
  const found = new Map<Contradiction, Uint8Array>();
  const records = columns.map(() => ({ observed: NaN, competing: NaN, event: NaN }));
  for (let row = 0; row < frame.length; row++) {
    for (let t = 0; t < columns.length; t++) {
      records[t].observed = columns[t][0][row];
      records[t].competing = columns[t][1][row];
      records[t].event = columns[t][2][row];
    }
    const kind = findContradiction(records, isRisk ? NaN : outcomes[row]);
    if (!kind) continue;
    const marks = found.get(kind) ?? new Uint8Array(frame.length);
    found.set(kind, marks.fill(1, row, row + 1));
  }
  const units = (kind: Contradiction): string | undefined => {
    const marks = found.get(kind);
    return marks && `${counted(countOf(marks), 'unit')} ${firstMarked(frame, marks)}`;
  };

  const [unseen, both] = [units('unseen'), units('both')];
  if (unseen) {
    throw new RieszError(
      'contradictory-columns',
      `For ${unseen} an event is recorded in a period in which "observed" is false, so it would be ignored. ` +
        'If those events count, write "observed" as "seen or died", with your own columns; if the units were censored first, write the event as "died and seen".',
    );
  }
  if (both) {
    throw new RieszError(
      'contradictory-columns',
      `For ${both} the event and the competing event first happen in the same period. Say which came first: for the event, write "competing" as "died and not relapsed", with your own columns.`,
    );
  }
  const passedOver: [Contradiction, string][] = [
    ['returns', 'go on after "observed" was false. A unit is censored from then on'],
    ['late', 'show the event after the competing event. Only the first of the two counts'],
    ['undone', "show no event after showing one. A unit's first event ends its follow-up"],
    ['outcome', 'hold an outcome though "observed" is false. Such a unit is censored'],
  ];
  return passedOver.flatMap(([kind, what]) => {
    const who = units(kind);
    if (!who) return [];
    return {
      code: 'ignored-values',
      message: `The data of ${who} ${what}, so those values are not used.`,
    };
  });
}
