import { RieszError } from '@riesz/core';

/** Lends a kernel's functions and `bytes` of zeroed memory for the length of one call. */
export type Kernel<Functions> = <Result>(
  bytes: number,
  work: (functions: Functions, memory: ArrayBuffer) => Result,
) => Result;

const PAGE = 65_536;
const LEAST_MADE = 2 ** 22;
/** WebAssembly memory never shrinks, so an instance with more than this is not kept. */
const MOST_KEPT = 64 * 2 ** 20;
/** Pointers cross into the kernel as 32-bit integers. */
const MOST_LENT = 2 ** 31;

function compile(hex: string): WebAssembly.Module {
  try {
    return new WebAssembly.Module(
      Uint8Array.from(hex.match(/../g) ?? [], (byte) => parseInt(byte, 16)),
    );
  } catch (cause) {
    throw new RieszError(
      'no-webassembly',
      'This learner needs WebAssembly with SIMD, which is missing or forbidden here. Use Node 20 or ' +
        "a current browser, and allow 'wasm-unsafe-eval' in the page's content security policy.",
      { cause },
    );
  }
}

function allocate(pages: number): WebAssembly.Memory {
  try {
    return new WebAssembly.Memory({ initial: pages, maximum: pages });
  } catch (cause) {
    throw new RieszError(
      'out-of-memory',
      `WebAssembly could not get ${Math.ceil(pages / 16)} MB of memory. Under a limit on virtual memory ` +
        '(ulimit -v), Node asks for 10 GB more than it uses: set NODE_OPTIONS=--disable-wasm-trap-handler, ' +
        'with Node 20.15 or later. Otherwise raise the limit, or use fewer threads.',
      { cause },
    );
  }
}

/**
 * A kernel that compiles on first use. Each binary is under the 4 kB that every browser compiles
 * synchronously. Instances are reused because each reserves gigabytes of address space; nothing
 * that one borrower writes reaches the next, and a nested call gets an instance of its own.
 */
export function defineKernel<Functions>(hex: string): Kernel<Functions> {
  let module: WebAssembly.Module | undefined;
  const idle: { functions: Functions; memory: WebAssembly.Memory }[] = [];

  // Memory is replaced and never grown. Growing detaches a buffer, and from the first time that
  // happens V8 checks for it at every access to any typed array.
  function instantiate(bytes: number): (typeof idle)[number] {
    module ??= compile(hex);
    const room =
      bytes <= MOST_KEPT ? Math.max(LEAST_MADE, 2 ** Math.ceil(Math.log2(bytes))) : bytes;
    const memory = allocate(Math.ceil(room / PAGE));
    const { exports } = new WebAssembly.Instance(module, { env: { memory } });
    return { functions: exports as Functions, memory };
  }

  return (bytes, work) => {
    if (bytes > MOST_LENT) {
      throw new RieszError(
        'too-large',
        `This fit needs ${(bytes / 2 ** 30).toFixed(1)} GB of working memory, and the limit is 2 GB. ` +
          'Use fewer inputs, categories with fewer levels, or a smaller model.',
      );
    }
    const spare = idle.pop();
    const instance = spare && spare.memory.buffer.byteLength >= bytes ? spare : instantiate(bytes);
    const { functions, memory } = instance;
    new Uint8Array(memory.buffer, 0, bytes).fill(0);
    try {
      return work(functions, memory.buffer);
    } finally {
      if (bytes <= MOST_KEPT) idle.push(instance);
    }
  };
}

export const roundUp = (count: number, multiple: number): number =>
  Math.ceil(count / multiple) * multiple;
