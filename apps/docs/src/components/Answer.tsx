import type { VNode } from 'vue';
import type { Question } from '../jobs/jobs';

/** What differs between the question that a result answers and the one on the page, if anything. */
export function changeSince(asked: Question, now: Question): 'file' | 'study' | undefined {
  const keys = Object.keys({ ...asked.copies, ...now.copies }) as (keyof Question['copies'])[];
  if (keys.some((key) => asked.copies[key] !== now.copies[key])) return 'file';
  return asked.study === now.study ? undefined : 'study';
}

interface Props {
  asked: Question;
  now: Question;
  /** Whether a later run has failed. */
  failed: boolean;
  /** What to call it. */
  noun: 'result' | 'saved result';
  content: VNode;
}

/** A result, which says so when it no longer answers the question on the page. */
export function Answer({ asked, now, failed, noun, content }: Props): VNode {
  const change = changeSince(asked, now);
  const note = change
    ? `The ${change} has changed, and the ${noun} below is from before that.`
    : failed && `The ${noun} below is from an earlier run.`;
  return (
    <div class="rz-stack loose">
      {note && (
        <div class="rz-notice dated" role="status">
          {note}
        </div>
      )}
      <div class={{ stale: note }}>{content}</div>
    </div>
  );
}
