/** An entry that must be there; its absence is a fault in this library, not in the input. */
export function lookUp<Key, Value>(map: ReadonlyMap<Key, Value>, key: Key): Value {
  const value = map.get(key);
  if (value === undefined)
    throw new Error(`Internal error: nothing is filed under ${JSON.stringify(key)}.`);
  return value;
}

/** A function that computes its value once for each key. */
export function remember<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => lookUp(known.has(key) ? known : known.set(key, compute(key)), key);
}
