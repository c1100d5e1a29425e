import type { Measured } from '../cache';
import { type Section, titleOf } from '../cells';
import { countAlarms } from '../figures';
import { peerRows, setRows, worldRows } from './contests';
import { defaultRows, stressRows } from './designs';
import type { Entry } from './entry';
import { jointRows } from './joint';
import { plotRows } from './overview';
import { paperRows } from './paper';
import { nullTestRows, plantedRows, seedRows } from './real';
import { smallRows } from './small';
import { listNotes, placeOf } from './troubles';
import { weakRows } from './weak';

type Tabulate = (each: Measured, all: readonly Measured[]) => Entry['rows'];

const tabulators: Partial<Record<Section, Tabulate>> = {
  planted: plantedRows,
  aa: nullTestRows,
  seeds: seedRows,
  worlds: worldRows,
  sets: setRows,
  paper: paperRows,
  stress: stressRows,
  models: defaultRows,
  appendix: defaultRows,
  joint: jointRows,
  small: smallRows,
};

/** A cell's part of the page. `all` holds the cells that it is compared with. */
export function toEntry(each: Measured, all: readonly Measured[]): Entry {
  const { cell, summary } = each;
  const { section, design, method, options } = cell;
  const [title, rows] = [titleOf(cell), { ...tabulators[section]?.(each, all) }];
  const entry = { section, title, design, method, rows, notes: listNotes(each) };
  if (options.baseline) return entry;
  return {
    ...entry,
    rows: { ...rows, peers: peerRows(each, all), weak: weakRows(each, all) },
    warnings: { place: placeOf(each), runs: summary.runs, counts: summary.warnings },
    ...(section !== 'seeds' && { alarms: countAlarms(each) }),
    plot: plotRows(each, all),
  };
}
