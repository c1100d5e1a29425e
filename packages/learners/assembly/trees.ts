// The passes over points that growing a tree takes. Pointers are in bytes. `start` and `end` bound
// a run of 32-bit point numbers; a point's gradient and curvature are one vector, and so are a bin's.

function add(bin: usize, pair: v128): void {
  v128.store(bin, f64x2.add(v128.load(bin), pair));
}

/** Bytes of point numbers whose data is fetched at a time. */
const BATCH: usize = 256;

/**
 * Reads a little of each point's data. WebAssembly has no prefetch, but in so short a loop the waits
 * for memory overlap. The total is kept only so that the reads are not compiled away.
 */
function fetch(start: usize, end: usize, pairs: usize, codes: usize, width: usize): u32 {
  let total: u32 = 0;
  for (let at = start; at < end; at += 4) {
    const point = load<usize>(at);
    const first = codes + point * width;
    total += load<u32>(pairs + point * 16) + load<u32>(first) + load<u32>(first + width - 4);
  }
  return total;
}

/** Adds the points to the bins of every input. `width` is a multiple of 4; `offsets` count doubles. */
export function fillAll(
  into: usize,
  start: usize,
  end: usize,
  pairs: usize,
  codes: usize,
  width: usize,
  offsets: usize,
): u32 {
  let fetched: u32 = 0;
  for (let at = start; at < end; at += 4) {
    if ((at - start) % BATCH === 0 && width > 0)
      fetched += fetch(at, min(at + BATCH, end), pairs, codes, width);
    const point = load<usize>(at);
    const pair = v128.load(pairs + point * 16);
    let code = codes + point * width;
    for (let offset = offsets, stop = code + width; code < stop; code += 4, offset += 16) {
      add(into + load<usize>(offset, 0) * 8 + <usize>load<u8>(code, 0) * 16, pair);
      add(into + load<usize>(offset, 4) * 8 + <usize>load<u8>(code, 1) * 16, pair);
      add(into + load<usize>(offset, 8) * 8 + <usize>load<u8>(code, 2) * 16, pair);
      add(into + load<usize>(offset, 12) * 8 + <usize>load<u8>(code, 3) * 16, pair);
    }
  }
  return fetched;
}

/** Sums the points into the bins of one input, which lie from `first` up to `last`. */
export function fillOne(
  first: usize,
  last: usize,
  start: usize,
  end: usize,
  pairs: usize,
  column: usize,
): void {
  for (let bin = first; bin < last; bin += 16) v128.store(bin, f64x2.splat(0));
  for (let at = start; at < end; at += 4) {
    const point = load<usize>(at);
    add(first + <usize>load<u8>(column + point) * 16, v128.load(pairs + point * 16));
  }
}

/**
 * Puts the points that go left first, and returns how many they are. Bins above `cut` go right; if
 * it is negative, those with 1 in `sides`. Each side keeps its order, so memory is read forwards.
 */
export function partition(
  start: usize,
  end: usize,
  spare: usize,
  column: usize,
  cut: i32,
  sides: usize,
): usize {
  let lefts = start;
  let rights = spare;
  for (let at = start; at < end; at += 4) {
    const point = load<usize>(at);
    const code = load<u8>(column + point);
    const right: usize = cut >= 0 ? <usize>(<i32>code > cut) : <usize>load<u8>(sides + code);
    // Both are written and one advances, in place of a branch that could not be predicted.
    store<usize>(lefts, point);
    store<usize>(rights, point);
    lefts += 4 - 4 * right;
    rights += 4 * right;
  }
  memory.copy(lefts, spare, rights - spare);
  return (lefts - start) / 4;
}
