import { listed } from '@riesz/core/messages';
import { useRoute } from 'vitepress';
import { computed, defineComponent, type VNode } from 'vue';
import { Answer } from '../components/Answer';
import { Downloads } from '../components/Downloads';
import { dropTarget } from '../components/files';
import { Failure } from '../components/Notices';
import { RunBar } from '../components/RunBar';
import { writeCommand } from '../data/sources';
import { assignCopies, type Copies, inputsIn } from '../data/copies';
import type { Question } from '../jobs/jobs';
import type { View } from '../jobs/view';
import { DataNote } from './DataNote';
import { draftAt } from './drafts';
import { Editor } from './Editor';
import { Findings } from './Findings';
import { studyText } from './studies';

/**
 * `<Recipe name="NAME" />` shows examples/studies/NAME.json, to edit and run. The build adds its
 * `saved` result. Its children are for GitHub.
 */
export const Recipe = defineComponent(
  ({ name, saved }: { name: string; saved: View }) => {
    const original = studyText(name).trimEnd();
    const { text, copies, job } = draftAt(`${useRoute().data.relativePath} ${name}`, original);
    const inputs = computed(() => inputsIn(text.value));
    const question = computed((): Question => ({
      study: text.value,
      copies: Object.fromEntries(inputs.value.map(({ key }) => [key, copies[key]])),
    }));
    const run = (): void => job.start(question.value);
    const edit = (next: string): void => void (text.value = next);
    const take = (more: Copies): void => {
      Object.assign(copies, more);
      job.stop();
    };
    const drop = (files: File[]): void => {
      const { copies: placed, leftOver } = assignCopies(inputs.value, files);
      take(placed);
      if (leftOver.length === 0) return;
      const message = `It is not clear what ${listed(leftOver.map((file) => file.name))} should stand in for. Choose each file with its own button.`;
      job.stop({ is: 'failed', fault: { message } });
    };

    const result = (): VNode =>
      job.answer ? (
        <div class="rz-outcome">
          <Findings view={job.answer.view} />
          <Downloads outcome={job.answer} />
        </div>
      ) : (
        <div class="rz-preview">
          <Findings view={saved} />
        </div>
      );

    return () => (
      <section
        class="rz rz-recipe"
        aria-label={`Recipe ${name}`}
        data-recipe={name}
        {...dropTarget(drop)}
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
          {inputs.value.map((input) => (
            <DataNote
              input={input}
              copy={copies[input.key]}
              take={(file) => take({ [input.key]: file })}
            />
          ))}
          <RunBar job={job} question={question.value} run={run} />
          <Failure state={job.state} />
          <Answer
            asked={job.asked ?? { study: original, copies: {} }}
            now={question.value}
            failed={job.state.is === 'failed'}
            noun={job.answer ? 'result' : 'saved result'}
            content={result()}
          />
          <div class="rz-help">
            On the command line: <code>{writeCommand(name, inputsIn(original)[0].location)}</code>
          </div>
        </div>
      </section>
    );
  },
  { props: ['name', 'saved'] },
);
