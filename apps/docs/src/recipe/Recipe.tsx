import { defineComponent, ref, shallowRef } from 'vue';
import { Downloads } from '../components/Downloads';
import { Estimates } from '../components/Estimates';
import { dropTarget } from '../components/files';
import { Failure, Warnings } from '../components/Notices';
import { RunBar } from '../components/RunBar';
import { useJob } from '../jobs/use-job';
import { DataNote } from './DataNote';
import { Editor } from './Editor';
import { Plots } from './Plots';
import { locationIn, studyText } from './studies';

/** `<Recipe name="NAME" />` shows examples/studies/NAME.json, to edit and run. */
export const Recipe = defineComponent(
  ({ name }: { name: string }) => {
    const original = studyText(name).trimEnd();
    const text = ref(original);
    const copy = shallowRef<File>();
    const job = useJob('run');
    const run = (): void => job.start({ study: text.value, file: copy.value });
    const edit = (next: string): void => void (text.value = next);
    const take = (file?: File): void => {
      copy.value = file;
      job.stop();
    };

    return () => (
      <section
        class="rz rz-recipe"
        aria-label={`Recipe ${name}`}
        data-recipe={name}
        {...dropTarget(take)}
      >
        <div class="rz-recipe-head">
          <span>{`${name}.json`}</span>
          {text.value !== original && (
            <button type="button" class="rz-link" onClick={() => edit(original)}>
              Undo my edits
            </button>
          )}
        </div>
        <Editor text={text.value} label={`The study ${name}.json`} edit={edit} run={run} />
        <div class="rz-recipe-body">
          <DataNote location={locationIn(text.value)} copy={copy.value} take={take} />
          <RunBar job={job} study={text.value} run={run} />
          <Failure state={job.state} />
          {job.answer && (
            <div class={['rz-outcome', job.answer.study !== text.value && 'stale']}>
              <Estimates result={job.answer.result} truth={job.answer.truth} />
              <Warnings warnings={job.answer.result.warnings} />
              <Plots plots={job.answer.plots} />
              <Downloads outcome={job.answer} />
            </div>
          )}
        </div>
      </section>
    );
  },
  { props: ['name'] },
);
