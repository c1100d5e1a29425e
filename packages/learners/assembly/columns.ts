// Runs programs of arithmetic on columns in single precision. Pointers, strides and lengths are in
// bytes, and a length is a positive multiple of 16. V8 lifts what is constant out of a loop only if its test comes last.
import { Operation, WORDS } from '../src/simd/operation';

function multiply(out: usize, a: usize, b: usize, length: usize): void {
  let at: usize = 0;
  do {
    v128.store(out + at, f32x4.mul(v128.load(a + at), v128.load(b + at)));
  } while ((at += 16) < length);
}

function addProduct(out: usize, a: usize, b: usize, length: usize): void {
  let at: usize = 0;
  do {
    const added = f32x4.mul(v128.load(a + at), v128.load(b + at));
    v128.store(out + at, f32x4.add(v128.load(out + at), added));
  } while ((at += 16) < length);
}

/** `out = a × scale + shift`. */
function rescale(out: usize, a: usize, scale: f32, shift: f32, length: usize): void {
  const factor = f32x4.splat(scale);
  const term = f32x4.splat(shift);
  let at: usize = 0;
  do {
    v128.store(out + at, f32x4.add(f32x4.mul(v128.load(a + at), factor), term));
  } while ((at += 16) < length);
}

/** Adds a line in `a` that rises from zero at `low`, and is flat past `high`. */
function addRamp(out: usize, a: usize, low: f32, high: f32, slope: f32, length: usize): void {
  const from = f32x4.splat(low);
  const to = f32x4.splat(high);
  const factor = f32x4.splat(slope);
  let at: usize = 0;
  do {
    const along = f32x4.sub(f32x4.pmin(f32x4.pmax(v128.load(a + at), from), to), from);
    v128.store(out + at, f32x4.add(v128.load(out + at), f32x4.mul(along, factor)));
  } while ((at += 16) < length);
}

/** `out = (a − mean) × scale`, where `a` is in double precision and so twice as long. */
function standardise(out: usize, a: usize, mean: f64, scale: f64, length: usize): void {
  let at: usize = 0;
  do {
    const centred = f64x2.sub(v128.load(a + at), f64x2.splat(mean));
    const narrow = f32x4.demote_f64x2_zero(f64x2.mul(centred, f64x2.splat(scale)));
    v128.store64_lane(out + at / 2, narrow, 0);
  } while ((at += 16) < 2 * length);
}

function clamp(out: usize, a: usize, low: f32, high: f32, length: usize): void {
  let at: usize = 0;
  do {
    const raised = f32x4.pmax(v128.load(a + at), f32x4.splat(low));
    v128.store(out + at, f32x4.pmin(raised, f32x4.splat(high)));
  } while ((at += 16) < length);
}

/** `out` is `inside` where `low < a ≤ high`, and `outside` elsewhere. */
function indicate(
  out: usize,
  a: usize,
  low: f32,
  high: f32,
  inside: f32,
  outside: f32,
  length: usize,
): void {
  let at: usize = 0;
  do {
    const x = v128.load(a + at);
    const holds = v128.and(f32x4.gt(x, f32x4.splat(low)), f32x4.le(x, f32x4.splat(high)));
    v128.store(out + at, v128.bitselect(f32x4.splat(inside), f32x4.splat(outside), holds));
  } while ((at += 16) < length);
}

/** Chebyshev's recurrence: `older = 2 × first × newer − older`. */
function recur(older: usize, first: usize, newer: usize, length: usize): void {
  let at: usize = 0;
  do {
    const half = f32x4.mul(v128.load(first + at), v128.load(newer + at));
    v128.store(older + at, f32x4.sub(f32x4.add(half, half), v128.load(older + at)));
  } while ((at += 16) < length);
}

/** The sums of the lanes of `left` and of `right`, in double precision. */
function totals(left: v128, right: v128): v128 {
  const halves = f32x4.add(
    v128.shuffle<f32>(left, right, 0, 4, 1, 5),
    v128.shuffle<f32>(left, right, 2, 6, 3, 7),
  );
  const high = v128.shuffle<f32>(halves, halves, 2, 3, 2, 3);
  return f64x2.add(f64x2.promote_low_f32x4(halves), f64x2.promote_low_f32x4(high));
}

function number(word: usize, k: usize): f64 {
  return load<f64>(word + 8 * k);
}

function whole(word: usize, k: usize): usize {
  return <usize>number(word, k);
}

function single(word: usize, k: usize): f32 {
  return <f32>number(word, k);
}

/** `out = from` plus four columns, each times one of the `sums`. The `terms` are four pairs of a column and a sum. */
function addFour(
  out: usize,
  from: usize,
  terms: usize,
  sums: usize,
  stride: usize,
  length: usize,
): void {
  const a = whole(terms, 0) * stride,
    b = whole(terms, 2) * stride,
    c = whole(terms, 4) * stride,
    d = whole(terms, 6) * stride;
  const byA = f32x4.splat(single(sums, whole(terms, 1))),
    byB = f32x4.splat(single(sums, whole(terms, 3))),
    byC = f32x4.splat(single(sums, whole(terms, 5))),
    byD = f32x4.splat(single(sums, whole(terms, 7)));
  let at: usize = 0;
  do {
    const first = f32x4.add(f32x4.mul(byA, v128.load(a + at)), f32x4.mul(byB, v128.load(b + at)));
    const second = f32x4.add(f32x4.mul(byC, v128.load(c + at)), f32x4.mul(byD, v128.load(d + at)));
    v128.store(out + at, f32x4.add(v128.load(from + at), f32x4.add(first, second)));
  } while ((at += 16) < length);
}

function addToSum(at: usize, added: f64): void {
  store<f64>(at, load<f64>(at) + added);
}

/** Adds the dot products of `weights` with four columns to four of the `sums`. */
function dotFour(weights: usize, terms: usize, sums: usize, stride: usize, length: usize): void {
  const a = whole(terms, 0) * stride,
    b = whole(terms, 2) * stride,
    c = whole(terms, 4) * stride,
    d = whole(terms, 6) * stride;
  let ofA = f32x4.splat(0);
  let ofB = ofA,
    ofC = ofA,
    ofD = ofA;
  let at: usize = 0;
  do {
    const weight = v128.load(weights + at);
    ofA = f32x4.add(ofA, f32x4.mul(weight, v128.load(a + at)));
    ofB = f32x4.add(ofB, f32x4.mul(weight, v128.load(b + at)));
    ofC = f32x4.add(ofC, f32x4.mul(weight, v128.load(c + at)));
    ofD = f32x4.add(ofD, f32x4.mul(weight, v128.load(d + at)));
  } while ((at += 16) < length);
  const first = totals(ofA, ofB),
    second = totals(ofC, ofD);
  addToSum(sums + 8 * whole(terms, 1), f64x2.extract_lane(first, 0));
  addToSum(sums + 8 * whole(terms, 3), f64x2.extract_lane(first, 1));
  addToSum(sums + 8 * whole(terms, 5), f64x2.extract_lane(second, 0));
  addToSum(sums + 8 * whole(terms, 7), f64x2.extract_lane(second, 1));
}

/** Adds the lanes of `left` to one sum, and those of `right` to the next. */
function addPair(at: usize, left: v128, right: v128): void {
  v128.store(at, f64x2.add(v128.load(at), totals(left, right)));
}

/**
 * Adds AᵀB to `sums`, in tiles of 4 × 2 that stay in registers; only the lower triangle where A is
 * B. A has `height` columns, a multiple of 4, and B has `width`, a multiple of 2.
 */
function cross(
  sums: usize,
  a: usize,
  height: usize,
  b: usize,
  width: usize,
  stride: usize,
  length: usize,
): void {
  const line = width * 8;
  for (let i: usize = 0; i < height; i += 4) {
    const last = a === b ? i + 4 : width;
    for (let j: usize = 0; j < last; j += 2) {
      let s00 = f32x4.splat(0);
      let s01 = s00,
        s10 = s00,
        s11 = s00,
        s20 = s00,
        s21 = s00,
        s30 = s00,
        s31 = s00;
      let left = a + i * stride;
      let right = b + j * stride;
      const end = left + length;
      do {
        const b0 = v128.load(right);
        const b1 = v128.load(right + stride);
        let x = v128.load(left);
        s00 = f32x4.add(s00, f32x4.mul(x, b0));
        s01 = f32x4.add(s01, f32x4.mul(x, b1));
        x = v128.load(left + stride);
        s10 = f32x4.add(s10, f32x4.mul(x, b0));
        s11 = f32x4.add(s11, f32x4.mul(x, b1));
        x = v128.load(left + 2 * stride);
        s20 = f32x4.add(s20, f32x4.mul(x, b0));
        s21 = f32x4.add(s21, f32x4.mul(x, b1));
        x = v128.load(left + 3 * stride);
        s30 = f32x4.add(s30, f32x4.mul(x, b0));
        s31 = f32x4.add(s31, f32x4.mul(x, b1));
        left += 16;
        right += 16;
      } while (left < end);
      const at = sums + i * line + j * 8;
      addPair(at, s00, s01);
      addPair(at + line, s10, s11);
      addPair(at + 2 * line, s20, s21);
      addPair(at + 3 * line, s30, s31);
    }
  }
}

/** Runs the instructions from `word` up to `end`. Column `k` is at `k * stride`. */
export function run(word: usize, end: usize, sums: usize, stride: usize, length: usize): void {
  for (; word < end; word += 8 * WORDS) {
    const out = whole(word, 1) * stride;
    const a = whole(word, 2) * stride;
    const p = single(word, 3),
      q = single(word, 4);
    switch (<i32>number(word, 0)) {
      case Operation.Multiply:
        multiply(out, a, whole(word, 3) * stride, length);
        break;
      case Operation.AddProduct:
        addProduct(out, a, whole(word, 3) * stride, length);
        break;
      case Operation.Rescale:
        rescale(out, a, p, q, length);
        break;
      case Operation.AddRamp:
        addRamp(out, a, p, q, single(word, 5), length);
        break;
      case Operation.Standardise:
        standardise(out, a, number(word, 3), number(word, 4), length);
        break;
      case Operation.Clamp:
        clamp(out, a, p, q, length);
        break;
      case Operation.Indicate:
        indicate(out, a, p, q, single(word, 5), single(word, 6), length);
        break;
      case Operation.Recur:
        recur(out, a, whole(word, 3) * stride, length);
        break;
      case Operation.AddFour:
        addFour(out, a, word + 24, sums, stride, length);
        break;
      case Operation.DotFour:
        dotFour(a, word + 24, sums, stride, length);
        break;
      case Operation.Cross:
        cross(sums + 8 * whole(word, 3), out, whole(word, 4), a, whole(word, 5), stride, length);
    }
  }
}
