import { RieszError } from '@riesz/core';

/** TensorFlow.js's operations and layers, in one namespace as `@tensorflow/tfjs` has them. */
export type TensorFlow = typeof import('@tensorflow/tfjs-core') &
  typeof import('@tensorflow/tfjs-layers');

/** Node presents a CommonJS module as a default export; bundlers use the ES build. */
const unwrapped = <Module extends object>(module: Module): Module =>
  'default' in module ? (module.default as Module) : module;

async function loadNative(): Promise<TensorFlow | undefined> {
  // In a variable, so that bundlers do not look for an optional package.
  const name = '@tensorflow/tfjs-node';
  try {
    return unwrapped<TensorFlow>(await import(/* @vite-ignore */ /* webpackIgnore: true */ name));
  } catch {
    // Absent, or installed without its binary. Each fit's summary names the backend that ran.
    return undefined;
  }
}

async function loadWasm(): Promise<TensorFlow> {
  const core = unwrapped(await import('@tensorflow/tfjs-core'));
  const layers = unwrapped(await import('@tensorflow/tfjs-layers'));
  await import('@tensorflow/tfjs-backend-wasm');
  if (!(await core.setBackend('wasm'))) {
    throw new RieszError(
      'no-backend',
      'TensorFlow.js could not start its wasm backend. In a browser, serve the .wasm files of ' +
        "@tensorflow/tfjs-backend-wasm and give their place to that package's setWasmPaths.",
    );
  }
  return { ...core, ...layers };
}

export async function loadTensorFlow(): Promise<TensorFlow> {
  return (await loadNative()) ?? loadWasm();
}
