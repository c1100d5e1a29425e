import { rounded } from '@riesz/core/internal';

/** A rounded number with a true minus sign. */
export const figure = (value: number, se: number): string => rounded(value, se).replace(/^-/, '−');

export const percent = (share: number): string => `${Number((100 * share).toPrecision(10))}%`;
