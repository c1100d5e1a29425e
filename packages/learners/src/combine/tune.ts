import { checkOptions, type Learner, type LearnerSpec, lossOf, rules } from '@riesz/core';
import { heldOutValues } from './held-out';
import { isLearner, commonAbilities, optionsAsData } from './parts';

/** For some of a learner's options, the values to try. */
export type TuningGrid<Options> = { readonly [Key in keyof Options]?: readonly Options[Key][] };

export interface TuneOptions {
  /** The folds of the cross-validation that compares the settings. Default 3. */
  folds?: number;
}

type Setting = Record<string, unknown>;

const isGrid = (grid: unknown): boolean =>
  typeof grid === 'object' &&
  grid !== null &&
  !Array.isArray(grid) &&
  Object.keys(grid).length > 0 &&
  Object.values(grid).every((values) => Array.isArray(values) && values.length > 0);

function expandGrid(grid: object): Setting[] {
  let settings: Setting[] = [{}];
  for (const [key, values] of Object.entries(grid) as [string, unknown[]][]) {
    settings = settings.flatMap((setting) => values.map((value) => ({ ...setting, [key]: value })));
  }
  return settings;
}

const written = (spec: object): string =>
  JSON.stringify(Object.entries(spec).sort(([a], [b]) => (a < b ? -1 : 1)));

/** What the candidates' specs share, if that and the grid are enough to rebuild every one. */
function sharedSpec(candidates: Learner[], settings: Setting[]): LearnerSpec | undefined {
  const specs = candidates.map(({ spec }) => (typeof spec === 'string' ? { name: spec } : spec));
  if (!specs[0]) return undefined;
  const fixed = Object.entries(specs[0]).filter(([key]) => !Object.hasOwn(settings[0], key));
  const shared = { ...Object.fromEntries(fixed), name: specs[0].name };
  const rebuilds = specs.every(
    (spec, k) => spec && written(spec) === written({ ...shared, ...optionsAsData(settings[k]) }),
  );
  if (!rebuilds) return undefined;
  return fixed.length === 1 ? shared.name : shared;
}

function described(value: unknown): string | number | boolean {
  if (isLearner(value)) return value.name;
  return typeof value === 'object' ? JSON.stringify(value) : (value as string | number | boolean);
}

/** The learner at the setting with the least held-out loss: `tune(boosting, { depth: [2, 4] })`. */
export function tune<Options extends object>(
  learner: (options: Options) => Learner,
  grid: NoInfer<TuningGrid<Options>>,
  options: TuneOptions = {},
): Learner {
  const { rule, required } = rules;
  checkOptions(
    'tune',
    { learner, grid },
    {
      learner: required(
        rule(
          'a function that makes a learner, such as forest',
          (value) => typeof value === 'function',
        ),
      ),
      grid: required(rule('a list of values for each option, such as { depth: [2, 4] }', isGrid)),
    },
  );
  checkOptions('tune', options, { folds: rules.whole(2) });
  const { folds = 3 } = options;
  const settings = expandGrid(grid);
  const candidates = settings.map((setting) => learner(setting as Options));
  const shared = sharedSpec(candidates, settings);
  const gridData = optionsAsData(grid);
  return {
    ...commonAbilities('tune', candidates),
    spec: shared && gridData && { name: 'tune', learner: shared, grid: gridData, ...options },
    fit(problem, context) {
      const values = heldOutValues('tune', candidates, problem, context, folds);
      const losses = values.map((list) => lossOf(problem, list));
      const best = losses.indexOf(Math.min(...losses));
      const fit = candidates[best].fit(problem, context);
      const chosen = Object.entries(settings[best]).map(([key, value]) => [key, described(value)]);
      return {
        predict: (points) => fit.predict(points),
        ...(fit.outOfBag && { outOfBag: fit.outOfBag.bind(fit) }),
        write: fit.write?.bind(fit),
        summary: { ...Object.fromEntries(chosen), ...fit.summary, tuned: true },
      };
    },
  };
}
