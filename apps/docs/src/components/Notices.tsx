import type { Warning } from '@riesz/core';
import type { VNode } from 'vue';
import type { JobState } from '../jobs/use-job';

/** The error that stopped a job, if one did. */
export const Failure = ({ state }: { state: JobState<unknown> }): VNode | null =>
  state.is === 'failed' ? (
    <div class="rz-notice error" role="alert">
      {state.fault.message} {state.fault.code && <code>{state.fault.code}</code>}
    </div>
  ) : null;

export const Warnings = ({ warnings }: { warnings: readonly Warning[] }): VNode => (
  <>
    {warnings.map(({ code, message }) => (
      <div class="rz-notice warning">
        <strong>Warning.</strong> {message} <code>{code}</code>
      </div>
    ))}
  </>
);
