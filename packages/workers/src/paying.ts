/** Seconds of work that repay starting threads and compiling the code again in each. */
const WORTH_STARTING = 1.5;

/** Seconds of work that repay sending the data to threads that are already running. */
const WORTH_SENDING = 0.1;

/** Until this many seconds are spent, a task's time is mostly that of compiling. */
const WARM_UP = 0.3;

/** A thread's own memory, and what it needs for each byte of the job's data. */
const [THREAD_BYTES, BYTES_PER_BYTE] = [2 ** 26, 3];

export interface Outlook {
  /** The tasks that are left. */
  left: number;
  /** The job's own guess at a task's seconds. */
  guess?: number;
  /** The seconds that its latest task took, and that all tasks so far took. */
  latest?: number;
  spent: number;
  /** Whether threads are already running. */
  warm: boolean;
}

export function threadsPay({ left, guess = 0, latest, spent, warm }: Outlook): boolean {
  const seconds = latest !== undefined && spent >= WARM_UP ? latest : guess;
  return left > 1 && left * seconds >= (warm ? WORTH_SENDING : WORTH_STARTING);
}

/**
 * The threads for some equally long tasks. Five tasks on two threads leave a core idle for the
 * last of three rounds; three threads share the two cores, and end in two and a half.
 */
export function threadsFor(tasks: number, bytes: number, cores: number, memory: number): number {
  const rounds = tasks / cores;
  const uneven = rounds > 1 && Math.ceil(rounds) > 1.15 * rounds;
  const busy = uneven ? Math.ceil(tasks / Math.floor(rounds)) : Math.min(tasks, cores);
  const fitting = Math.floor((memory - bytes) / (THREAD_BYTES + BYTES_PER_BYTE * bytes));
  return Math.max(1, Math.min(busy, fitting));
}
