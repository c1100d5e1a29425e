import { defineComponent, h, ref, shallowRef } from 'vue';
import { Downloads } from '../components/Downloads';
import { dropTarget } from '../components/files';
import { Failure } from '../components/Notices';
import { RunBar } from '../components/RunBar';
import { writeCommand } from '../data/sources';
import { useJob } from '../jobs/use-job';
import { DataNote } from './DataNote';
import { Editor } from './Editor';
import { Findings } from './Findings';
import { loadPreview } from './Preview';
import { locationIn, studyText } from './studies';

/** `<Recipe name="NAME" />` shows examples/studies/NAME.json, with its saved result, to edit and run. Its children are for GitHub. */
export const Recipe = defineComponent(
  ({ name }: { name: string }) => {
    const original = studyText(name).trimEnd();
    const text = ref(original);
    const copy = shallowRef<File>();
    const job = useJob('run');
    const preview = loadPreview(name);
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
          {!job.answer && job.state.is !== 'failed' && (
            <div class={{ stale: text.value !== original }}>{h(preview)}</div>
          )}
          {job.answer && (
            <div class={['rz-outcome', job.answer.study !== text.value && 'stale']}>
              <Findings view={job.answer.view} />
              <Downloads outcome={job.answer} />
            </div>
          )}
          <div class="rz-help">
            On the command line: <code>{writeCommand(name, locationIn(original))}</code>
          </div>
        </div>
      </section>
    );
  },
  { props: ['name'] },
);
