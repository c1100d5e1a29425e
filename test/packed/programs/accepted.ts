// Programs that users write. Each must compile against the packed `riesz`.
import { col, did, type DidOptions, estimate, forest, mean, regression } from 'riesz';
import { readOptionsOf, type Result, runStudy, type Study, studyThreads, weightsCsv } from 'riesz';
import { readTableFile, writeWhole } from 'riesz/node';

export async function fromFile(path: string): Promise<number> {
  const study: Study = { model: 'effect', outcome: 'y', treatment: 'd', learner: 'lasso' };
  const { frame } = await readTableFile(path, readOptionsOf(study));
  const result = await runStudy(study, frame);
  await writeWhole('weights.csv', weightsCsv(result));
  return result.get('effect').se;
}

export function fromModel(rows: Record<string, number>[]): Promise<Result> {
  const options: DidOptions = { unit: 'id', time: 'year', cohort: 'G', outcome: 'lemp' };
  const executor = studyThreads({ threads: 2 });
  return estimate(did(options), rows, { learner: forest({ trees: 100 }), executor });
}

const response = regression(col('y'), { given: ['x', 'd'] });
export const custom: Study = { model: 'custom', means: { treated: mean(response.at({ d: 1 })) } };
