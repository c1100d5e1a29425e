import type { Frame, Model } from '@riesz/core';
import { analyse, type Analysis, type Setup, setUp } from './analyse';
import { type Group, groupsOf, inGroup } from './groups/groups';
import { projectable } from './groups/projectable';
import { project } from './groups/projection';
import type { Settings } from './options';
import { sourceOf } from './prepare/source';
import type { Projection } from './result/format';
import type { Sensitivity } from './result/format-sensitivity';
import { omit } from './sensitivity/benchmark';
import { sensitivityOf, type Short } from './sensitivity/sensitivity';

/** A study with all that its options add to it. */
export interface Run {
  readonly overall: Analysis;
  readonly groups: readonly Group<Analysis>[];
  readonly projections?: Projection[];
  readonly sensitivity?: Sensitivity;
}

/** Fits a study, then each group and benchmark. Faults in any of them are sought before the first fit. */
export async function run(model: Model, table: Frame, settings: Settings): Promise<Run> {
  const { source, dropped } = sourceOf(table, settings);
  const setup = setUp(model, source, settings);
  const { projection } = settings;
  const options = settings.sensitivity === true ? {} : settings.sensitivity || undefined;
  const subgroups = groupsOf(model, setup);
  const projected = projection && projectable(setup.sample, projection);
  const omissions = (options?.benchmarks ?? []).map((columns) =>
    omit(setup.sample, [columns].flat()),
  );

  const fits = 1 + subgroups.length + omissions.length;
  let started = 0;
  const fit = (own: Setup): Promise<Analysis> => {
    const before = started++;
    return analyse(own, ({ done, total }) => {
      if (before === 0 || done > 0)
        settings.onProgress?.({ done: before * total + done, total: fits * total });
    });
  };

  const overall = await fit({ ...setup, dropped: [...dropped, ...setup.dropped] });
  const projections = projected?.map((name) => project(overall, name, projection ?? []));
  const shorts: Short[] = [];
  for (const omission of omissions) {
    const analysis = await fit({
      ...setup,
      sample: omission.sample,
      settings: { ...settings, sensitivity: false },
    });
    shorts.push({ omission, analysis });
  }
  const sensitivity = options && sensitivityOf(overall, options, shorts);
  const groups: Group<Analysis>[] = [];
  for (const group of subgroups) {
    const study = await fit(group.study).catch((error: unknown) =>
      Promise.reject(inGroup(group.tag, error)),
    );
    groups.push({ ...group, study });
  }
  return { overall, groups, projections, sensitivity };
}
