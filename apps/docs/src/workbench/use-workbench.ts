import { RieszError } from '@riesz/core';
import type { ColumnDescription } from '@riesz/io';
import { computed, type ComputedRef, reactive, type ShallowRef, shallowRef, watch } from 'vue';
import type { Sample } from '../data/sample';
import { type Job, useJob } from '../jobs/use-job';
import { type Form, formFor, studyOf } from './form/form';
import { valuesOf } from './form/values';

export interface Bench {
  form: Form;
  file: ShallowRef<File | undefined>;
  /** The sample that the file is, if it is one. */
  sample: ComputedRef<Sample | undefined>;
  /** The file's columns. They stay while it is read again, so that the form does not jump. */
  columns: ShallowRef<ColumnDescription[]>;
  /** The study file's text; empty while the form cannot give one. */
  study: ComputedRef<string>;
  sampling: Job<'sample'>;
  reading: Job<'inspect'>;
  running: Job<'run'>;
  open(file: File): void;
  /** Reads the file again, under the form's reading options. */
  read(): void;
  run(): void;
}

/** Runs an action, and hands a fault in the user's input to `otherwise`. */
function attempt<T>(action: () => T, otherwise: (fault: RieszError) => T): T {
  try {
    return action();
  } catch (error) {
    if (error instanceof RieszError) return otherwise(error);
    throw error;
  }
}

/** The workbench's state. The file goes to a worker of this page, and nowhere else. */
export function useWorkbench(): Bench {
  const form = reactive(formFor({ model: 'effect' })) as Form;
  const file = shallowRef<File>();
  const [sampling, reading, running] = [useJob('sample'), useJob('inspect'), useJob('run')];
  const columns = shallowRef<ColumnDescription[]>([]);
  const sample = computed(() => sampling.answer);
  const text = (): string => `${JSON.stringify(studyOf(form, file.value?.name ?? ''), null, 2)}\n`;

  function read(): void {
    const chosen = file.value;
    if (!chosen) return;
    attempt(
      () => reading.start({ file: chosen, read: valuesOf(form.read) }),
      (fault) => reading.stop({ is: 'failed', fault }),
    );
  }

  function load(next: File, changes: Partial<Form>): void {
    Object.assign(form, changes);
    file.value = next;
    columns.value = [];
    running.stop();
    read();
  }

  // A corrected copy of a file keeps the columns that were assigned. A sample's columns are cleared.
  function open(next: File): void {
    const blank = formFor({ model: form.model });
    const wasSample = sample.value !== undefined;
    sampling.stop();
    load(next, wasSample ? blank : next.name === file.value?.name ? {} : { read: blank.read });
  }

  watch(sample, (made) => made && load(made.file, formFor(made.study)));
  watch(
    () => reading.answer,
    (table) => table && (columns.value = table.description.columns),
  );

  return {
    form,
    columns,
    file,
    sample,
    study: computed(() => attempt(text, () => '')),
    sampling,
    reading,
    running,
    open,
    read,
    run: () =>
      attempt(
        () => running.start({ study: text(), file: file.value }),
        (fault) => running.stop({ is: 'failed', fault }),
      ),
  };
}
