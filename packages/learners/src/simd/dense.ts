import { denseBinary } from './binaries';
import { defineKernel } from './kernel';

/** The functions of assembly/dense.ts, which documents them. */
export interface DenseFunctions {
  multiply(
    out: number,
    bias: number,
    a: number,
    down: number,
    across: number,
    b: number,
    rows: number,
    depth: number,
    columns: number,
  ): void;
  transpose(out: number, a: number, rows: number, columns: number): void;
  columnSums(out: number, a: number, rows: number, columns: number): void;
  elu(values: number, count: number): void;
  eluBackward(gradients: number, outputs: number, count: number): void;
  adam(
    weights: number,
    stride: number,
    count: number,
    rate: number,
    keep: number,
    shrink: number,
    blend: number,
  ): void;
}

export const denseKernel = /* @__PURE__ */ defineKernel<DenseFunctions>(denseBinary);
