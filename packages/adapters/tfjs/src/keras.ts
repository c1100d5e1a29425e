import { isObject } from '@riesz/core';

type Json = Record<string, unknown>;

interface Layer {
  class_name: string;
  config: Json;
  inbound_nodes?: unknown[];
}

/** Keras 3 has a class for each penalty, where TensorFlow.js has one for both. */
function convertSetting(key: string, value: unknown): unknown {
  if (key === 'activation' && value === 'silu') return 'swish';
  if (!isObject(value) || !isObject(value.config)) return value;
  if (key === 'dtype') return 'float32';
  if (!/^L[12]$/.test(String(value.class_name))) return value;
  return { class_name: 'L1L2', config: { l1: 0, l2: 0, ...value.config } };
}

/** A call of a layer, as the list of the layers that feed it. */
function convertCall(call: unknown, { class_name, config }: Layer): unknown {
  if (!isObject(call) || !Array.isArray(call.args)) return call;
  return call.args.flat().map((tensor: unknown) => {
    const source = isObject(tensor) && isObject(tensor.config) && tensor.config.keras_history;
    if (Array.isArray(source)) return [...(source as unknown[]), {}];
    throw new Error(
      `the ${class_name} operation "${String(config.name)}" takes a constant. Build the model from layers alone.`,
    );
  });
}

/** Keras 3 writes a lone input or output without a list around it. */
function convertEnds(ends: unknown): unknown[] {
  const list = isObject(ends) ? Object.values(ends) : (ends as unknown[]);
  return typeof list[0] === 'string' ? [list] : list;
}

function convertLayer(layer: Layer): Layer {
  const { batch_shape, negative_slope, layers, input_layers, output_layers, ...rest } =
    layer.config;
  const config = Object.fromEntries(
    Object.entries(rest).map(([key, value]) => [key, convertSetting(key, value)]),
  );
  if (layer.class_name === 'LeakyReLU') config.alpha ??= negative_slope;
  if (layer.class_name === 'ReLU' && (negative_slope || config.threshold)) {
    throw new Error('a ReLU layer cannot have a slope or a threshold here. Use LeakyReLU.');
  }
  if (batch_shape) config.batch_input_shape = batch_shape;
  if (layers) config.layers = (layers as Layer[]).map(convertLayer);
  if (input_layers) config.input_layers = convertEnds(input_layers);
  if (output_layers) config.output_layers = convertEnds(output_layers);
  const calls = layer.inbound_nodes?.map((call) => convertCall(call, layer));
  return { ...layer, config, ...(calls && { inbound_nodes: calls }) };
}

/**
 * A model's JSON in the layout of Keras 2, which TensorFlow.js reads. It may be that of Keras 3,
 * text, or part of a `model.json`.
 */
export function toKeras2(topology: object | string): Layer {
  const file = (typeof topology === 'string' ? JSON.parse(topology) : topology) as Json;
  const saved = (file.modelTopology ?? file) as Json;
  const model = (saved.model_config ?? saved) as Partial<Layer>;
  if (!Array.isArray(model.config?.layers)) throw new Error('it has no list of layers.');
  const converted = convertLayer(model as Layer);
  for (const ends of [converted.config.input_layers, converted.config.output_layers]) {
    if (Array.isArray(ends) && ends.length !== 1) {
      throw new Error('the model must have one input, for all columns, and one output.');
    }
  }
  return converted;
}
