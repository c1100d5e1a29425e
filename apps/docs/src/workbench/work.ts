import { RieszError } from '@riesz/core';
import { computed, reactive, shallowReactive } from 'vue';
import type { Sample } from '../data/sample';
import type { Question } from '../jobs/jobs';
import type { Glossary } from '../jobs/reword';
import { type Job, useJob } from '../jobs/use-job';
import { filesIn, type Form, studyOf } from './form/form';
import { glossaryOf } from './form/glossary';
import { valuesOf } from './form/values';

/** One analysis: a file, its form and its last result. The file goes to a worker of this page, and nowhere else. */
export interface Work {
  form: Form;
  file?: File;
  /** The sample that the file is, if it is one. */
  sample?: Sample;
  /** The study file that filled in the form, if one did, and the name of that study's data. */
  origin?: { name: string; data?: string };
  reading: Job<'inspect'>;
  running: Job<'run'>;
  /** What Run would ask. Its study is empty while the form cannot give one. */
  question(): Question;
  glossary(): Glossary;
  /** Takes a file, or a new copy of it, and keeps the form. */
  load(file: File, sample?: Sample): void;
  /** Reads the file again, under the form's reading options. */
  read(): void;
  run(): void;
}

/** Runs an action, and hands a fault in the user's input to `otherwise`. */
export function attempt<T>(action: () => T, otherwise: (fault: RieszError) => T): T {
  try {
    return action();
  } catch (error) {
    if (error instanceof RieszError) return otherwise(error);
    throw error;
  }
}

export function createWork(filled: Form, origin?: Work['origin']): Work {
  const form = reactive(filled) as Form;
  const [reading, running] = [useJob('inspect'), useJob('run')];
  const text = (): string => `${JSON.stringify(studyOf(form, work.file?.name ?? ''), null, 2)}\n`;
  const asking = (study: string): Question => ({
    study,
    copies: { ...filesIn(form), data: work.file },
  });
  const glossary = computed(() => glossaryOf(form, reading.answer));

  const work: Work = shallowReactive<Work>({
    form,
    origin,
    reading,
    running,
    question: () => asking(attempt(text, () => '')),
    glossary: () => glossary.value,
    load(file, sample) {
      Object.assign(work, { file, sample });
      running.stop();
      work.read();
    },
    read() {
      const { file } = work;
      attempt(
        () => file && reading.start({ file, read: valuesOf(form.read) }),
        (fault) => reading.stop({ is: 'failed', fault }),
      );
    },
    run() {
      const checksum = reading.asked?.file === work.file ? reading.answer?.checksum : undefined;
      attempt(
        () => running.start({ ...asking(text()), glossary: glossary.value, checksum }),
        (fault) => running.stop({ is: 'failed', fault }),
      );
    },
  });
  return work;
}
