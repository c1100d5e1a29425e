import { defineComponent, onMounted, ref, type VNode } from 'vue';
import { Downloads } from '../components/Downloads';
import { dropTarget } from '../components/files';
import { Failure } from '../components/Notices';
import { RunBar } from '../components/RunBar';
import { DataStep } from './DataStep';
import { Report } from './Report';
import { computedNames } from './form/form';
import { ColumnsStep, ModelStep, SettingsStep } from './steps';
import { type Bench, useWorkbench } from './use-workbench';

function RunStep({ bench }: { bench: Bench }): VNode {
  const { running, study, file } = bench;
  const outcome = running.answer;
  return (
    <div class="rz-stack loose">
      <RunBar job={running} study={study.value} run={bench.run} />
      <Failure state={running.state} />
      {outcome && (
        <div class={['rz-outcome', outcome.study !== study.value && 'stale']}>
          <Downloads outcome={outcome} tables />
          <div class="rz-help">
            To repeat this, put the study file beside <code>{file.value?.name}</code> and run{' '}
            <code>riesz run study.json</code>.
          </div>
          <Report html={outcome.report} />
        </div>
      )}
    </div>
  );
}

const step = (number: number, title: string, body: VNode): VNode => (
  <section key={title} class="rz-step" aria-labelledby={`step-${number}`}>
    <h2 id={`step-${number}`}>
      <span aria-hidden="true">{number}</span>
      {title}
    </h2>
    {body}
  </section>
);

/** From a file to a report and a study file, all inside the page. */
export const Workbench = defineComponent(() => {
  const bench = useWorkbench();
  // The page is drawn before its code arrives, and a file chosen in between would be lost.
  const ready = ref(false);
  onMounted(() => (ready.value = true));
  return () => {
    const { form, reading } = bench;
    const inFile = bench.columns.value.map(({ name }) => name);
    const columns = [...new Set([...inFile, ...computedNames(form)])];
    return (
      <div class="rz rz-workbench" inert={!ready.value} {...dropTarget(bench.open)}>
        {step(1, 'Open your data', <DataStep bench={bench} />)}
        {inFile.length > 0 && reading.state.is !== 'failed' ? (
          [
            step(2, 'Pick a model', <ModelStep form={form} />),
            step(3, 'Assign columns', <ColumnsStep form={form} columns={columns} />),
            step(4, 'Check the settings', <SettingsStep form={form} columns={columns} />),
            step(5, 'Run', <RunStep bench={bench} />),
          ]
        ) : (
          <div class="rz-help">
            Next you pick a model, assign columns, run, and read the report.
          </div>
        )}
      </div>
    );
  };
});
