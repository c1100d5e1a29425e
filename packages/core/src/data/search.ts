/** How many of some ascending values are below `limit`, or with `ties` at most that. */
export function countBelow(sorted: ArrayLike<number>, limit: number, ties = false): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < limit || (ties && sorted[middle] === limit)) low = middle + 1;
    else high = middle;
  }
  return low;
}

export const countUpTo = (sorted: ArrayLike<number>, limit: number): number =>
  countBelow(sorted, limit, true);
