/** Seconds of work that repay starting threads and compiling the code again in each. */
const WORTH_STARTING = 2.5;

/** Seconds of work that repay sending the data to threads that are already running. */
const WORTH_SENDING = 0.1;

/** The first seconds of work, which go mostly to compiling. */
const WARM_UP = 0.3;

/** A thread's own memory, and what it needs for each byte of the job's data. */
const [THREAD_BYTES, BYTES_PER_BYTE] = [2 ** 25, 2];

/** Past this much data, memory is dearer than the time that a spare thread saves. */
const LARGE = 2 ** 26;

export interface Outlook {
  /** The tasks that are left. */
  left: number;
  /** The job's own guess at a task's seconds. */
  guess?: number;
  /** The seconds that its latest task took, and that all tasks so far took. */
  latest?: number;
  spent: number;
  /** Whether the latest task was the job's first, which also fills its caches. */
  first?: boolean;
  /** Whether threads are already running. */
  warm: boolean;
}

export function threadsPay({ left, guess = 0, latest, spent, first, warm }: Outlook): boolean {
  const measured = latest && Math.min(latest, spent - WARM_UP) / (first ? 2 : 1);
  const seconds = measured ?? guess;
  return left > 1 && left * seconds >= (warm ? WORTH_SENDING : WORTH_STARTING);
}

/**
 * The threads for some equally long tasks. Five tasks on two threads leave a core idle for the
 * last of three rounds; three threads share the two cores, and end in two and a half.
 */
export function threadsFor(tasks: number, bytes: number, cores: number, memory: number): number {
  const rounds = tasks / cores;
  const uneven = bytes < LARGE && rounds > 1 && Math.ceil(rounds) > 1.15 * rounds;
  const busy = uneven ? Math.ceil(tasks / Math.floor(rounds)) : Math.min(tasks, cores);
  const fitting = Math.floor((memory - bytes) / (THREAD_BYTES + BYTES_PER_BYTE * bytes));
  return Math.max(1, Math.min(busy, fitting));
}

/** The addresses that a thread reserves for its code, heap and allocator before it has any data. */
const THREAD_ADDRESSES = 2 ** 29;

/** The threads that a limit on address space has room for. One too many aborts the whole process. */
export const threadsWithin = (addresses: number, bytes: number): number =>
  Math.max(
    1,
    Math.floor((addresses - 2 * bytes) / (THREAD_ADDRESSES + 2 * BYTES_PER_BYTE * bytes)),
  );
