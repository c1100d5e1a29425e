import type { VNode } from 'vue';
import type { Question } from '../jobs/jobs';
import type { Job } from '../jobs/use-job';
import { changeSince } from './Answer';

interface Props {
  job: Job<'run'>;
  question: Question;
  run: () => void;
}

function statusOf({ job: { state, asked }, question }: Props): string {
  switch (state.is) {
    case 'idle':
    case 'failed':
      return '';
    case 'cancelled':
      return 'Cancelled.';
    case 'running':
      return state.progress ? 'Fitting…' : 'Preparing the data…';
    case 'done':
      return asked && changeSince(asked, question) ? '' : `Done in ${state.seconds.toFixed(1)} s.`;
  }
}

/** Cancel is a button of its own, so that a second press of Run cannot end the run. */
export function RunBar(props: Props): VNode {
  const { job, run } = props;
  const { state } = job;
  const running = state.is === 'running';
  const share = running && state.progress && state.progress.done / state.progress.total;
  const cancel = ({ currentTarget }: Event): void => {
    ((currentTarget as HTMLElement).previousElementSibling as HTMLElement).focus();
    job.stop({ is: 'cancelled' });
  };
  return (
    <div class="rz-run">
      <button
        type="button"
        class="rz-button primary"
        aria-disabled={running}
        onClick={() => running || run()}
      >
        Run
      </button>
      {running && [
        <button type="button" class="rz-button" onClick={cancel}>
          Cancel
        </button>,
        <progress aria-label="Progress" {...(share ? { value: share } : {})} />,
      ]}
      <span role="status">{statusOf(props)}</span>
    </div>
  );
}
