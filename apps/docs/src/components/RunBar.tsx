import type { VNode } from 'vue';
import type { Job } from '../jobs/use-job';

function statusOf({ state, answer }: Job<'run'>, study: string): string {
  switch (state.is) {
    case 'idle':
    case 'failed':
      return '';
    case 'cancelled':
      return 'Cancelled.';
    case 'running':
      return state.progress ? 'Fitting…' : 'Preparing the data…';
    case 'done':
      return answer?.study === study
        ? `Done in ${state.seconds.toFixed(1)} s.`
        : 'The study has changed. Run it again to update the result.';
  }
}

/** Run and Cancel are one button, so that it keeps the keyboard's focus. */
export function RunBar(props: { job: Job<'run'>; study: string; run: () => void }): VNode {
  const { job, study, run } = props;
  const { state } = job;
  const running = state.is === 'running';
  const share = running && state.progress && state.progress.done / state.progress.total;
  return (
    <div class="rz-run">
      <button
        type="button"
        class={['rz-button', !running && 'primary']}
        onClick={() => (running ? job.stop({ is: 'cancelled' }) : run())}
      >
        {running ? 'Cancel' : 'Run'}
      </button>
      {running && <progress aria-label="Progress" {...(share ? { value: share } : {})} />}
      <span role="status">{statusOf(job, study)}</span>
    </div>
  );
}
