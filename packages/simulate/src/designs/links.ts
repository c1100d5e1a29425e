import { logistic } from '../data/draw';

/** The logistic function squeezed into (0.1, 0.9). */
export const squeezed = (index: number): number => 0.1 + 0.8 * logistic(index);

/** A chance that jumps from 0.3 to 0.7 at zero. */
export const stepped = (index: number): number => (index > 0 ? 0.7 : 0.3);

/** 1(value > 0). */
export const positive = (value: number): number => Number(value > 0);
