import { type ByteReader, concatenate, utf8 } from '../../bytes/reader';
import { jsonPreamble } from '../../bytes/sniff';
import type { Draft } from '../../columns/draft';
import type { Layout } from '../../description';
import { tooLarge } from '../../faults';
import { Lines } from '../../grid/lines';
import { mostRecordBytes } from '../csv/tokenizer';
import { addDocument, Records } from './shapes';
import { parseJson } from './values';

// A parsed document takes several times its size on the JavaScript heap.
const mostDocumentBytes = 2 ** 28;

/** The text in runs of whole lines; only the last run can lack its line break. */
async function* runsOfLines(text: ByteReader): AsyncGenerator<Uint8Array> {
  let [parts, size]: [Uint8Array[], number] = [[], 0];
  for await (const chunk of text) {
    const end = chunk.lastIndexOf(10) + 1 || chunk.subarray(0, -1).lastIndexOf(13) + 1;
    if (end > 0) {
      yield concatenate([...parts, chunk.subarray(0, end)]);
      [parts, size] = [[], 0];
    }
    parts.push(chunk.subarray(end));
    if ((size += chunk.length - end) > mostRecordBytes) {
      throw tooLarge(
        'A line is longer than 16 MiB, which is the limit. Write one row object a line.',
      );
    }
  }
  yield concatenate(parts);
}

async function readLines(text: ByteReader, draft: Draft): Promise<void> {
  const [records, lines] = [new Records(draft), new Lines()];
  draft.place = (row) => `line ${lines.of(row)}`;
  let line = 0;
  for await (const run of runsOfLines(text)) {
    for (let start = 0, end = 0; start < run.length; start = ++end) {
      while (end < run.length && run[end] !== 10 && run[end] !== 13) end++;
      const record = utf8(run, start, end).trim();
      const isLast = end === run.length;
      if (run[end] === 13 && run[end + 1] === 10) end++;
      line++;
      if (record === '' || /^(```|\/\/|#)/.test(record)) continue;
      lines.note(draft.rows, line);
      records.add(parseJson(record, line, isLast));
    }
  }
  records.close();
}

/** JSON Lines starts with a whole object on one line, and goes on with another. */
async function hasLines(text: ByteReader): Promise<boolean> {
  for (let size = 2 ** 12; size <= mostRecordBytes; size *= 16) {
    const head = await text.peek(size);
    const start = utf8(head).replace(jsonPreamble, '');
    if (!start.startsWith('{')) return false;
    const end = start.search(/[\r\n]/);
    const rest = end < 0 ? '' : start.slice(end).trim();
    if (rest !== '')
      return start.slice(0, end).trimEnd().endsWith('}') && !/^(```|[,}\]])/.test(rest);
    if (head.length < size) break;
  }
  return false;
}

export async function readJson(text: ByteReader, draft: Draft): Promise<Layout> {
  const format = (await hasLines(text)) ? 'jsonl' : 'json';
  if (format === 'jsonl') await readLines(text, draft);
  else {
    const document = utf8(await text.whole('A JSON document', mostDocumentBytes));
    // The preamble's line breaks stay, so that messages give the file's own lines.
    const bare = document.replace(jsonPreamble, (preamble) => preamble.replace(/[^\n]/g, ''));
    addDocument(draft, parseJson(bare.trimEnd().replace(/```$/, '')));
  }
  return { format };
}
