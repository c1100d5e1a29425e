import type { VNode } from 'vue';
import { FileButton } from '../components/files';
import { addressOf, dataSources } from '../data/sources';

interface Props {
  location: string;
  copy?: File;
  take: (file?: File) => void;
}

function Origin({ location }: { location: string }): VNode {
  const source = dataSources.get(location);
  if (!source) {
    return /^https?:/i.test(location) ? (
      <div>Run fetches the data from its address.</div>
    ) : (
      <div>Drop a copy of the data here.</div>
    );
  }
  const credit = [
    `Data from ${source.credit}, published in `,
    <a href={`https://github.com/${source.repository}`}>{source.repository}</a>,
    ` (${source.licence}). `,
  ];
  return 'file' in source ? (
    <div>
      {credit}Run fetches <a href={addressOf(location)}>the file</a> from GitHub.
    </div>
  ) : (
    <div>
      {credit}Export it with {source.script.language}, then drop the file here:
      <pre tabindex={0}>{source.script.code}</pre>
    </div>
  );
}

/** Where a recipe's data comes from, and the way to supply a copy. */
export const DataNote = ({ location, copy, take }: Props): VNode =>
  location.startsWith('design:') ? (
    <div class="rz-data">The data is generated in your browser. Edit the study and run it.</div>
  ) : (
    <div class="rz-data">
      <Origin location={location} />
      <div class="rz-row">
        <FileButton label="Choose a copy…" take={take} />
        <span role="status">{copy ? `Using ${copy.name}, which stays in your browser.` : ''}</span>
        {copy && (
          <button type="button" class="rz-link" onClick={() => take()}>
            Remove
          </button>
        )}
      </div>
    </div>
  );
