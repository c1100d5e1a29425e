import type { VNode } from 'vue';
import { FileButton } from '../components/files';
import { addressOf, dataSources } from '../data/sources';
import type { Input } from '../data/copies';

interface Props {
  input: Input;
  copy?: File;
  take: (file?: File) => void;
}

function Origin({ location }: { location: string }): VNode {
  if (location.startsWith('design:'))
    return <div>The data is generated in your browser. Edit the study and run it.</div>;
  const source = dataSources.get(location);
  if (!source) {
    return /^https?:/i.test(location) ? (
      <div>Run fetches the data from its address.</div>
    ) : (
      <div>Drop a copy of the file here.</div>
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

/** Where one of a recipe's files comes from, and the way to supply a copy. */
export function DataNote({ input: { key, location }, copy, take }: Props): VNode {
  const title = key === 'data' || key === 'index' ? `The ${key}` : `The ${key} sample`;
  const offer = location.startsWith('design:') ? 'Use your own file…' : 'Choose a copy…';
  return (
    <div class="rz-data" role="group" aria-label={title}>
      {key !== 'data' && <div class="rz-label">{`${title}: ${location}`}</div>}
      {!copy && <Origin location={location} />}
      <div class="rz-row">
        <FileButton label={offer} take={take} />
        <span role="status">
          {copy &&
            `Using ${copy.name}, which stays in your browser, in place of the one in the study.`}
        </span>
        {copy && (
          <button type="button" class="rz-link" onClick={() => take()}>
            Remove
          </button>
        )}
      </div>
    </div>
  );
}
