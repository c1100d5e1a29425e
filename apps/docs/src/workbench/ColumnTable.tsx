import type { Description } from '@riesz/io';
import type { VNode } from 'vue';
import { contentsOf } from './describe';

const MOST_COLUMNS = 500;

export const ColumnTable = ({ columns }: Pick<Description, 'columns'>): VNode => (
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
