import { allRows, RieszError, type Warning } from '@riesz/core';
import { loadModel, type Result } from '@riesz/inference';
import { writeWhole } from '@riesz/report/node';
import { readOptionsFor } from '@riesz/study';
import { readModelFile } from '../saved-model';
import type { Channel } from './channel';
import type { Parts } from './rows';
import { loadSource, type TableSource } from './tables';

/** What a client may ask about a saved model. `model` is its JSON text. */
export type ModelRequest =
  | { action: 'predict'; model: string; predict: TableSource }
  | { action: 'saveModel'; model: string; path: string }
  | { action: 'loadModel'; path: string };

/** A result's model as text, if the client insists on it, or if it is cheap and can be saved. */
export function offerModel(result: Result, isWanted?: boolean | null): string | undefined {
  const isIndexAlone = result.model === 'surrogate' && result.options?.treatment === undefined;
  if (!isWanted && !isIndexAlone && !result.heterogeneity) return undefined;
  try {
    return JSON.stringify(result.saveModel());
  } catch (error) {
    if (isWanted || !(error instanceof RieszError)) throw error;
    return undefined;
  }
}

export async function answerForModel(
  request: ModelRequest,
  channel: Channel,
): Promise<{ model?: string; name?: string; predictions?: Parts; warnings?: Warning[] }> {
  if (request.action === 'loadModel')
    return { model: JSON.stringify(await readModelFile(request.path)) };
  const model = loadModel(request.model);
  if (request.action === 'saveModel') {
    await writeWhole(request.path, `${request.model}\n`);
    return {};
  }
  const source: [string, TableSource] = ['predict', request.predict];
  const { data, warnings } = await loadSource(source, readOptionsFor(model), channel);
  const [values, file] = [model.predict(data), 'predictions.bin'];
  await channel.write(file, [values, allRows(values.length)]);
  const predictions = { parts: [{ file, length: values.length }] };
  return { name: model.effects ? 'effect' : 'index', predictions, warnings };
}
