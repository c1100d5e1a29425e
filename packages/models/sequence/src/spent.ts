/** A unit that stands for no more than this share of its arm, or this many units, stands for little. */
const little = { share: 0.1, units: 3 };

/**
 * Whether the last unit of an arm of some size stands for few others. If it has an event, the arm's
 * risk is then known for good; otherwise that event would only be a leap in a curve that had run out.
 */
export const standsForFew = (units: number, size: number): boolean =>
  units <= Math.max(little.units, little.share * size);
