import { shallowReactive } from 'vue';
import type { Sample } from '../data/sample';
import { fileNameOf } from '../data/copies';
import { type Job, useJob } from '../jobs/use-job';
import { formFor } from './form/form';
import { holdsStudy, studyIn } from './study-file';
import { attempt, createWork, type Work } from './work';

/** Each file has a work of its own, so that opening one neither loses nor inherits another's form. */
export interface Bench {
  works: readonly Work[];
  current?: Work;
  /** Makes samples, and holds the fault of a study file that would not open. */
  opening: Job<'sample'>;
  /** Opens data files and study files. */
  open(files: readonly File[]): Promise<void>;
  openStudy(file: File): Promise<void>;
  openSample(address: string): void;
}

export function createBench(): Bench {
  const opening = useJob('sample');
  const bench = shallowReactive<Bench>({ works: [], opening, open, openStudy, openSample });

  function show(work: Work): Work {
    if (!bench.works.includes(work)) bench.works = [...bench.works, work];
    opening.stop();
    return (bench.current = work);
  }

  /** A corrected copy goes to every work that has the file, or waits for it. Any other starts afresh. */
  function openData(file: File): void {
    const { works, current } = bench;
    const takes = (work: Work): boolean =>
      [work.file?.name, work.origin?.data].includes(file.name) || (!work.file && work === current);
    const own = works.filter(takes);
    if (own.length === 0) own.push(createWork(formFor({ model: current?.form.model ?? 'effect' })));
    for (const work of own) work.load(file);
    show(own.find((work) => work === current) ?? own[own.length - 1]);
  }

  /** A study takes the file that it names if that is open, else the user's in view, else its sample. */
  async function openStudy(file: File): Promise<void> {
    const bytes = new Uint8Array(await file.arrayBuffer());
    attempt(
      () => {
        const study = studyIn(bytes);
        const data = study.data && fileNameOf(study.data);
        const named = bench.works.find((work) => work.file && work.file.name === data);
        const source = named ?? (bench.current?.sample ? undefined : bench.current);
        const work = show(createWork(formFor(study), { name: file.name, data }));
        if (source?.file) work.load(source.file, source.sample);
        else if (data?.startsWith('design:'))
          opening.start(data, (made) => work.load(made.file, made));
      },
      (fault) => opening.stop({ is: 'failed', fault }),
    );
  }

  async function open(files: readonly File[]): Promise<void> {
    const kinds = await Promise.all(files.map(holdsStudy));
    for (const file of files.filter((_, at) => !kinds[at])) openData(file);
    for (const file of files.filter((_, at) => kinds[at])) await openStudy(file);
  }

  function openSample(address: string): void {
    const opened = bench.works.find(({ sample }) => sample?.address === address);
    const start = (made: Sample): void =>
      show(createWork(formFor(made.study))).load(made.file, made);
    if (opened) show(opened);
    else opening.start(address, start);
  }

  return bench;
}
