import type { Warning } from '@riesz/core';
import type { VNode } from 'vue';
import { type Glossary, reword } from '../jobs/reword';
import type { JobState } from '../jobs/use-job';

/** Beside a form, messages are put in its words. */
interface Worded {
  glossary?: Glossary;
}

const worded = (message: string, glossary?: Glossary): string =>
  glossary ? reword(message, glossary) : message;

/** The error that stopped a job, if one did. */
export const Failure = ({ state, glossary }: { state: JobState } & Worded): VNode | null =>
  state.is === 'failed' ? (
    <div class="rz-notice error" role="alert">
      {worded(state.fault.message, glossary)} {state.fault.code && <code>{state.fault.code}</code>}
    </div>
  ) : null;

export const Warnings = (props: { warnings: readonly Warning[] } & Worded): VNode => (
  <>
    {props.warnings.map(({ code, message }) => (
      <div class="rz-notice warning">
        <strong>Warning.</strong> {worded(message, props.glossary)} <code>{code}</code>
      </div>
    ))}
  </>
);
