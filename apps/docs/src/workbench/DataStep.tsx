import type { VNode } from 'vue';
import { FileButton, save } from '../components/files';
import { Failure, Warnings } from '../components/Notices';
import type { Bench } from './bench';
import { ColumnTable } from './ColumnTable';
import { layoutOf } from './describe';
import { ReadFields } from './steps';
import type { Work } from './work';

/** The designs that are offered as sample data. */
const samples = {
  effect: 'Treatment effect',
  staggered: 'Event study',
  mediation: 'Mediation',
  attrition: 'Panel with dropout',
  nonlinear: 'Two treatments in turn',
};

const titleOf = ({ file, origin }: Work): string =>
  [origin?.name, file?.name].filter(Boolean).join(' on ');

function statusOf({ current, opening }: Bench): (VNode | string)[] {
  if (opening.state.is === 'running') return ['Generating the sample…'];
  if (!current) return [];
  const { file, origin, reading } = current;
  const layout = reading.answer ? layoutOf(reading.answer.description) : '';
  const wanted = `Now open its data${origin?.data ? `: ${origin.data}, or a file with the same columns` : ''}.`;
  return [
    <strong>{titleOf(current)}</strong>,
    ' ',
    <span>{!file ? wanted : reading.state.is === 'running' ? 'Reading…' : layout}</span>,
  ];
}

const Works = ({ bench }: { bench: Bench }): VNode => (
  <div class="rz-row" role="group" aria-label="Open files">
    <span class="rz-label">Each keeps its form and result</span>
    {bench.works.map((work) => (
      <button
        type="button"
        class="rz-button small"
        aria-pressed={work === bench.current}
        onClick={() => (bench.current = work)}
      >
        {titleOf(work)}
      </button>
    ))}
  </div>
);

function Contents({ work }: { work: Work }): VNode {
  const { sample, reading } = work;
  const table = reading.state.is === 'failed' ? undefined : reading.answer;
  return (
    <>
      {sample && (
        <div class="rz-help">
          {`${sample.description}. The steps below are filled in, so you can go straight to Run. `}
          <button type="button" class="rz-link" onClick={() => save(sample.file.name, sample.file)}>
            Download this sample
          </button>
        </div>
      )}
      <Failure state={reading.state} glossary={work.glossary()} />
      <Warnings warnings={table?.warnings ?? []} glossary={work.glossary()} />
      {table && <ColumnTable columns={table.description.columns} />}
      <ReadFields work={work} />
    </>
  );
}

export const DataStep = ({ bench }: { bench: Bench }): VNode => (
  <div class="rz-stack loose">
    <div class={['rz-drop', bench.current?.file && 'filled']}>
      <div>
        <strong>Drop a file here</strong>
        <div class="rz-help">
          CSV, Excel (.xlsx), Stata (.dta), Parquet, Arrow or JSON; or a study file
        </div>
      </div>
      <div class="rz-row">
        <FileButton label="Choose a file…" take={(file) => void bench.open([file])} />
        <FileButton label="Open a study…" take={(file) => void bench.openStudy(file)} />
      </div>
    </div>
    <div class="rz-row" role="group" aria-label="Sample data">
      <span class="rz-label">No file? Try generated data</span>
      {Object.entries(samples).map(([design, title]) => (
        <button
          type="button"
          class="rz-button small"
          onClick={() => bench.openSample(`design:${design}?n=1000`)}
        >
          {title}
        </button>
      ))}
    </div>
    {bench.works.length > 1 && <Works bench={bench} />}
    <Failure state={bench.opening.state} />
    <div class="rz-file" role="status">
      {statusOf(bench)}
    </div>
    {bench.current?.file && <Contents work={bench.current} />}
  </div>
);
