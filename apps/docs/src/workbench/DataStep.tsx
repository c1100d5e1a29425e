import type { Description } from '@riesz/io';
import type { VNode } from 'vue';
import { FileButton, save } from '../components/files';
import { Failure, Warnings } from '../components/Notices';
import { contentsOf, layoutOf } from './describe';
import { Fields } from './form/Fields';
import type { Bench } from './use-workbench';

const MOST_COLUMNS = 500;

/** The designs that are offered as sample data. */
const samples = {
  effect: 'Treatment effect',
  staggered: 'Event study',
  mediation: 'Mediation',
  attrition: 'Panel with dropout',
  nonlinear: 'Two treatments in turn',
};

const ColumnTable = ({ columns }: Pick<Description, 'columns'>): VNode => (
  <div class="rz-table short" role="region" aria-label="Columns of the file" tabindex={0}>
    <table>
      <thead>
        <tr>
          {['Column', 'Read as', 'Missing', 'Values'].map((header) => (
            <th scope="col">{header}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {columns.slice(0, MOST_COLUMNS).map((column) => (
          <tr class={column.fault && 'faulty'}>
            <th scope="row">{column.name}</th>
            <td>{column.type}</td>
            <td>{column.missing?.toLocaleString('en') ?? ''}</td>
            <td class="wraps">{contentsOf(column)}</td>
          </tr>
        ))}
        {columns.length > MOST_COLUMNS && (
          <tr>
            <td colspan={4}>{`and ${columns.length - MOST_COLUMNS} more`}</td>
          </tr>
        )}
      </tbody>
    </table>
  </div>
);

function statusOf({ file, reading, sampling }: Bench): (VNode | string)[] {
  if (sampling.state.is === 'running') return ['Generating the sample…'];
  if (!file.value) return [];
  const layout = reading.answer ? layoutOf(reading.answer.description) : '';
  return [
    <strong>{file.value.name}</strong>,
    ' ',
    <span>{reading.state.is === 'running' ? 'Reading…' : layout}</span>,
  ];
}

export function DataStep({ bench }: { bench: Bench }): VNode {
  const { file, form, reading, sampling } = bench;
  const sample = bench.sample.value;
  const columns = bench.columns.value;
  return (
    <div class="rz-stack loose">
      <div class={['rz-drop', file.value && 'filled']}>
        <div>
          <strong>Drop a file here</strong>
          <div class="rz-help">CSV, Excel (.xlsx), Stata (.dta), Parquet, Arrow or JSON</div>
        </div>
        <FileButton label="Choose a file…" take={bench.open} />
      </div>
      <div class="rz-row" role="group" aria-label="Sample data">
        <span class="rz-label">No file? Try generated data</span>
        {Object.entries(samples).map(([design, title]) => (
          <button type="button" class="rz-button small" onClick={() => sampling.start(design)}>
            {title}
          </button>
        ))}
      </div>
      <div class="rz-file" role="status">
        {statusOf(bench)}
      </div>
      {sample && (
        <div class="rz-help">
          {`${sample.description}. The steps below are filled in, so you can go straight to Run. `}
          <button type="button" class="rz-link" onClick={() => save(sample.file.name, sample.file)}>
            Download this sample
          </button>
        </div>
      )}
      <Failure state={sampling.state} />
      <Failure state={reading.state} />
      <Warnings warnings={reading.answer?.warnings ?? []} />
      {columns.length > 0 && reading.state.is !== 'failed' && <ColumnTable columns={columns} />}
      {file.value && (
        <details class="rz-more" onChange={bench.read}>
          <summary>Change how the file is read</summary>
          <Fields fields={form.read} columns={columns.map(({ name }) => name)} scope="read" />
        </details>
      )}
    </div>
  );
}
