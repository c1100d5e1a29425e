import { allRows, custom, toFrame } from '@riesz/core';
import { ols } from '@riesz/learners';
import {
  bindGraph,
  checkedSample,
  fitRegressions,
  fitRepresenters,
  fittedOf,
  representerAt,
  rowsOf,
  scopeOf,
  subgroupsOf,
} from '@riesz/regression';
import { expect, test } from 'vitest';
import { population } from './population';

test.each([1, 2, 3, 4])(
  'with %i periods, learned regressions and representers equal the analytic ones',
  (periods) => {
    const { rows, definition, regression, representer } = population(periods);
    const frame = toFrame(rows);
    const observations = {
      frame,
      weights: frame.column('weight').values,
      units: allRows(rows.length),
    };
    const written = custom(definition()).graph;
    const graph = bindGraph(written, observations);
    const sample = checkedSample(written, {
      ...observations,
      graph,
      subgroups: subgroupsOf(graph, frame),
    });
    const training = { sample, learnerOf: () => ols(), seed: 1, cache: new Map() };

    const regressions = fitRegressions(training);
    const representers = fitRepresenters(training, regressions, graph.roots[0]);
    expect(representers.size).toBe(periods);
    for (const stage of graph.stages) {
      const [t, own] = [Number(stage.name.slice(1)), rowsOf(sample, stage)];
      const worst = (values, truth) =>
        Math.max(
          ...values.map((value, i) =>
            Math.abs(value - truth(t, rows[own[i]][`h${t}`], rows[own[i]][`d${t}`])),
          ),
        );
      expect(
        worst(fittedOf(stage, own, scopeOf(sample, regressions, 'held-out')), regression),
      ).toBeLessThan(1e-9);
      expect(
        worst(
          representerAt(sample, 'held-out', stage, representers.get(stage.name)!, own),
          representer,
        ),
      ).toBeLessThan(1e-9);
    }
  },
);
