type View = ArrayBufferView;

/** A copy of plain data, with each typed array replaced. What was one object stays one. */
function mapViews(data: unknown, replace: (view: View) => View): unknown {
  const seen = new Map<object, unknown>();
  const copyOf = (value: object): unknown => {
    if (ArrayBuffer.isView(value)) return replace(value);
    if (Array.isArray(value)) return value.map(visit);
    if (value instanceof Map) return new Map([...value].map(([key, own]) => [key, visit(own)]));
    if (Object.getPrototypeOf(value) !== Object.prototype) return value;
    return Object.fromEntries(Object.entries(value).map(([key, own]) => [key, visit(own)]));
  };
  const visit = (value: unknown): unknown => {
    if (typeof value !== 'object' || value === null) return value;
    if (!seen.has(value)) seen.set(value, copyOf(value));
    return seen.get(value);
  };
  return visit(data);
}

/** The size of the typed arrays in some data. */
export function bytesOf(data: unknown): number {
  let bytes = 0;
  mapViews(data, (view) => {
    bytes += view.byteLength;
    return view;
  });
  return bytes;
}

function shared(view: View): View {
  if (view.buffer instanceof SharedArrayBuffer) return view;
  const buffer = new SharedArrayBuffer(view.byteLength);
  new Uint8Array(buffer).set(new Uint8Array(view.buffer, view.byteOffset, view.byteLength));
  return new (view.constructor as new (buffer: SharedArrayBuffer) => View)(buffer);
}

/** The data with one copy of its typed arrays for all threads, where they can share memory. */
export const inSharedMemory = (data: unknown): unknown =>
  typeof SharedArrayBuffer === 'function' && globalThis.crossOriginIsolated !== false
    ? mapViews(data, shared)
    : data;
