/** Work that one study has done, for a later one that has the same inputs and another outcome. */
export interface Memo {
  /** What `work` returned for an equal key. The key is plain data, and holds all that the work reads. */
  recall<Value>(key: readonly unknown[], work: () => Value): Value;
  /** Turns to the next study, and forgets what the last few did not ask for. */
  advance(): void;
  clear(): void;
}

/** Does some work, unless a memo holds it. What comes back may be shared: do not write to it. */
export const once = <Value>(
  memo: Memo | undefined,
  key: readonly unknown[],
  work: () => Value,
): Value => (memo ? memo.recall(key, work) : work());

/** Outcomes with gaps of their own may come between two that share their rows. */
const STUDIES_KEPT = 4;

/** An array's contents in 64 bits, so that a key keeps no rows alive. */
function digest(array: ArrayLike<number> & ArrayBufferView): string {
  const { buffer, byteOffset, byteLength, length } = array;
  const words =
    byteLength >= 4 * length
      ? new Int32Array(buffer, byteOffset, byteLength / 4)
      : Int32Array.from(array);
  let [high, low] = [1, 2];
  for (let i = 0; i < words.length; i++) {
    high = Math.imul(high ^ words[i], 0x85ebca6b);
    high ^= high >>> 15;
    low = Math.imul(low + words[i] + high, 0xc2b2ae35);
    low ^= low >>> 13;
  }
  return `${length}:${high}:${low}`;
}

export function createMemo(): Memo {
  const digests = new WeakMap<object, string>();
  const entries = new Map<string, { value: unknown; asked: number }>();
  let study = 0;
  function spell(_: string, part: unknown): unknown {
    if (part instanceof Map || part instanceof Set) return [...(part as Iterable<unknown>)];
    if (typeof part === 'number' && !Number.isFinite(part)) return String(part);
    if (!ArrayBuffer.isView(part)) return part;
    if (!digests.has(part)) digests.set(part, digest(part as Float64Array));
    return digests.get(part);
  }
  return {
    recall<Value>(key: readonly unknown[], work: () => Value): Value {
      const text = JSON.stringify(key, spell);
      const { value } = entries.get(text) ?? { value: work() };
      entries.set(text, { value, asked: study });
      return value as Value;
    },
    advance() {
      study++;
      for (const [text, { asked }] of entries)
        if (study - asked > STUDIES_KEPT) entries.delete(text);
    },
    clear: () => entries.clear(),
  };
}
