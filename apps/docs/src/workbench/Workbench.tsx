import { defineComponent, Fragment, onMounted, ref, type VNode } from 'vue';
import { Answer } from '../components/Answer';
import { Downloads } from '../components/Downloads';
import { dropTarget } from '../components/files';
import { Failure } from '../components/Notices';
import { RunBar } from '../components/RunBar';
import { createBench } from './bench';
import { DataStep } from './DataStep';
import { Report } from './Report';
import { ColumnsStep, ModelStep, SettingsStep } from './steps';
import type { Work } from './work';

function RunStep({ work }: { work: Work }): VNode {
  const { running } = work;
  const { answer, asked, state } = running;
  const question = work.question();
  const outcome = answer && (
    <div class="rz-outcome">
      <Downloads outcome={answer} tables />
      <div class="rz-help">
        To repeat this, open the study file here, or put it beside{' '}
        <code>{asked?.copies.data?.name}</code> and run <code>riesz run study.json</code>.
      </div>
      <Report key={answer.report} html={answer.report} />
    </div>
  );
  return (
    <div class="rz-stack loose">
      <RunBar job={running} question={question} run={work.run} />
      <Failure state={state} glossary={work.glossary()} />
      {asked && outcome && (
        <Answer
          asked={asked}
          now={question}
          failed={state.is === 'failed'}
          noun="result"
          content={outcome}
        />
      )}
    </div>
  );
}

const step = (number: number, title: string, body: VNode): VNode => (
  <section class="rz-step" aria-labelledby={`step-${number}`}>
    <h2 id={`step-${number}`}>
      <span aria-hidden="true">{number}</span>
      {title}
    </h2>
    {body}
  </section>
);

// It stands outside the component, and so outlasts a visit to any other page of the site.
const bench = createBench();

/** Leaving the site does lose the work, so the browser asks first. */
function guard(event: BeforeUnloadEvent): void {
  if (bench.works.some(({ sample }) => !sample)) event.preventDefault();
}

/** From a file to a report and a study file, all inside the page. */
export const Workbench = defineComponent(() => {
  // The page is drawn before its code arrives, and a file chosen in between would be lost.
  const ready = ref(false);
  onMounted(() => {
    ready.value = true;
    addEventListener('beforeunload', guard);
  });
  return () => {
    const work = bench.current;
    return (
      <div
        class="rz rz-workbench"
        inert={!ready.value}
        {...dropTarget((files) => void bench.open(files))}
      >
        {step(1, 'Open your data', <DataStep bench={bench} />)}
        {work?.reading.answer ? (
          // Keyed, so that no open fold or typed filter passes from one file to the next.
          <Fragment key={bench.works.indexOf(work)}>
            {step(2, 'Pick a model', <ModelStep work={work} />)}
            {step(3, 'Assign columns', <ColumnsStep work={work} />)}
            {step(4, 'Check the settings', <SettingsStep work={work} />)}
            {step(5, 'Run', <RunStep work={work} />)}
          </Fragment>
        ) : (
          <div class="rz-help">
            Next you pick a model, assign columns, run, and read the report.
          </div>
        )}
      </div>
    );
  };
});
