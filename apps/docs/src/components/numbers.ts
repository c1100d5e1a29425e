import { rounded } from '@riesz/core/messages';

/** A rounded number with a true minus sign. */
export const figure = (value: number, se: number): string => rounded(value, se).replace(/^-/, '−');
