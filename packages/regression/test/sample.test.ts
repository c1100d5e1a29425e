import { allRows, custom, toFrame } from '@riesz/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { representerProblem } from '../src/assemble';
import { bindGraph, rowsOf, splitSample, subgroupsOf } from '../src/index';

function sampleOf(members: boolean[], units = allRows(members.length)) {
  const frame = toFrame({ member: members, x: units, y: units });
  const { graph: written } = custom({
    regressions: { f: { of: 'y', given: ['x'], among: 'member == 1' } },
    means: { all: { of: 'f()' } },
  });
  const graph = bindGraph(written, { frame, units });
  const subgroups = subgroupsOf(graph, frame);
  return { frame, units, graph, subgroups, treatments: new Set<string>() };
}

const rows = fc.array(fc.record({ member: fc.boolean(), digit: fc.nat(2) }), { minLength: 1 });

test('a split puts each row of a subgroup on the side of its cluster, in order', () => {
  const property = fc.property(rows, (drawn) => {
    const units = allRows(drawn.length).map((row) => row >> 1);
    const sample = sampleOf(
      drawn.map(({ member }) => member),
      units,
    );
    const foldOf = Uint16Array.from(drawn, ({ digit }) => digit);
    const [stage] = sample.graph.stages;
    const { inside, outside } = splitSample(sample, foldOf, 1);
    const members = [...drawn.keys()].filter((row) => drawn[row].member);
    expect([...rowsOf(inside, stage)]).toEqual(members.filter((row) => foldOf[row >> 1] === 1));
    expect([...rowsOf(outside, stage)]).toEqual(members.filter((row) => foldOf[row >> 1] !== 1));
  });
  fc.assert(property, { seed: 1 });
});

test('one use of a regression gives the same Riesz problem as two halves of it', () => {
  const property = fc.property(rows, fc.nat(1), (drawn, least) => {
    const sample = sampleOf(drawn.map(({ member }) => member));
    const [stage] = sample.graph.stages;
    const weights = Float64Array.from(rowsOf(sample, stage), (row) => row + 1);
    const used = allRows(drawn.length).filter((row) => drawn[row].digit >= least);
    const use = (share: number) => ({
      regression: 'f',
      rows: used,
      set: new Map(),
      l: Float64Array.from(used, (row) => share * (row + 2 * drawn[row].digit)),
    });
    expect(representerProblem(sample, stage, weights, [use(1)])).toEqual(
      representerProblem(sample, stage, weights, [use(0.5), use(0.5)]),
    );
  });
  fc.assert(property, { seed: 1 });
});
