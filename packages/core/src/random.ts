import { xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus';

/** A stream of random numbers. It is always passed in; there is no global source. */
export interface Random {
  /** Uniform on (0, 1), both ends excluded. */
  uniform(): number;
  normal(): number;
  /** A whole number from 0 to `bound - 1`. */
  below(bound: number): number;
  /** Shuffles in place and returns its argument. */
  shuffle<List extends { length: number; [index: number]: unknown }>(list: List): List;
}

function scramble(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}

const absorb = (state: number, word: number): number =>
  scramble(scramble(word) + state + 0x9e3779b9);

/** The seed of a task, from its parent's seed and its own identity, never from order of execution. */
export function deriveSeed(seed: number, ...identity: (number | string)[]): number {
  let state = absorb(Math.floor(seed / 2 ** 32), seed);
  for (const part of identity) {
    if (typeof part === 'number') state = absorb(state, part);
    else for (let i = 0; i < part.length; i++) state = absorb(state, part.charCodeAt(i));
  }
  return state;
}

/** A uniform number in [0, 1) fixed by a derived seed and a unit: a draw that needs no stream. */
export function unitDraw(seed: number, unit: number): number {
  return absorb(seed, unit) / 2 ** 32;
}

export function createRandom(seed: number): Random {
  const generator = xoroshiro128plusFromState(
    [0, 1, 2, 3].map((word) => deriveSeed(seed, word) | 0),
  );
  const uniform = (): number => ((generator.next() >>> 0) + 0.5) / 2 ** 32;
  const below = (bound: number): number => Math.floor(uniform() * bound);
  return {
    uniform,
    below,
    normal: () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform()),
    shuffle(list) {
      for (let i = list.length - 1; i > 0; i--) {
        const j = below(i + 1);
        const held = list[i];
        list[i] = list[j];
        list[j] = held;
      }
      return list;
    },
  };
}
