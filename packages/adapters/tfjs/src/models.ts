import { RieszError } from '@riesz/core';
import { errorMessage } from '@riesz/core/messages';
import type { LayersModel } from '@tensorflow/tfjs-layers';
import type { TensorFlow } from './backend';
import { toKeras2 } from './keras';

/** Builds a new, uncompiled model from `inputCount` numbers to one unbounded number. */
export type ModelBuilder = (inputCount: number, tf: TensorFlow, seed: number) => LayersModel;

/** Dense ELU layers of these widths. The last layer starts at zero. */
export function denseModel(hidden: readonly number[]): ModelBuilder {
  return (inputCount, tf) => {
    const model = tf.sequential();
    model.add(tf.layers.inputLayer({ inputShape: [inputCount] }));
    for (const units of hidden) model.add(tf.layers.dense({ units, activation: 'elu' }));
    model.add(tf.layers.dense({ units: 1, kernelInitializer: 'zeros' }));
    return model;
  };
}

type Json = Record<string, unknown>;

/** A copy of a model's configuration whose first layer takes `count` numbers. */
function resized(config: unknown, key: string, count: number): Json {
  const copy = structuredClone(config) as { layers: { config: Json }[] };
  copy.layers[0].config[key] = [null, count];
  return copy;
}

/** A Keras topology as a builder. Each regression has its own inputs, so their number is replaced. */
export async function topologyModel(
  topology: object | string,
  tf: TensorFlow,
): Promise<ModelBuilder> {
  try {
    const { config, ...rest } = toKeras2(topology);
    const modelTopology = { ...rest, config: resized(config, 'batch_input_shape', 1) };
    // Reading is asynchronous and fitting is not, so it is read once and then rebuilt from its class.
    const template = await tf.models.modelFromJSON({ modelTopology } as Parameters<
      TensorFlow['models']['modelFromJSON']
    >[0]);
    const kind = template instanceof tf.Sequential ? tf.Sequential : tf.LayersModel;
    const parsed = template.getConfig();
    template.dispose();
    return (count) =>
      kind.fromConfig<LayersModel>(
        kind as never,
        resized(parsed, 'batchInputShape', count) as typeof parsed,
      );
  } catch (cause) {
    throw new RieszError(
      'invalid-model',
      '"topology" of tfjs must be a Keras model such as { "class_name": "Sequential", "config": ' +
        `{ "layers": […] } }. Reading it failed: ${errorMessage(cause)}`,
      { cause },
    );
  }
}
