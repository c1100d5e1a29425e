import { RieszError } from '@riesz/core';
import { errorMessage } from '@riesz/core/messages';

/** TensorFlow.js's operations and layers, in one namespace as `@tensorflow/tfjs` has them. */
export type TensorFlow = typeof import('@tensorflow/tfjs-core') &
  typeof import('@tensorflow/tfjs-layers');

/** Node presents a CommonJS module as a default export; bundlers use the ES build. */
const unwrapped = <Module extends object>(module: Module): Module =>
  'default' in module ? (module.default as Module) : module;

// In a variable, so that bundlers do not look for an optional package.
const native = '@tensorflow/tfjs-node';

async function loadNative(): Promise<TensorFlow | undefined> {
  if (!globalThis.process?.versions?.node) return undefined;
  try {
    return unwrapped<TensorFlow>(await import(/* @vite-ignore */ /* webpackIgnore: true */ native));
  } catch (cause) {
    const [fault] = errorMessage(cause).split('\n');
    // Node and bundlers word it differently, but each first quotes what it cannot find.
    if (/ (?:find|resolve) [^'"]*['"]([^'"]+)/.exec(fault)?.[1] === native) return undefined;
    throw new RieszError(
      'no-backend',
      `${native} is installed, but cannot be loaded (${fault.trim()}). ` +
        `Repair it with "npm rebuild ${native}", or uninstall it to use the wasm backend.`,
      { cause },
    );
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
