import { RieszError } from '@riesz/core';
import { decodeText } from '@riesz/io';
import { models, parseStudy, type Study } from '@riesz/study';

const HEAD = 1e6;

/** Data may be JSON too, but is no object that names a model. */
export async function holdsStudy(file: File): Promise<boolean> {
  if (!/\.jsonc?$/i.test(file.name)) return false;
  const text = await file.slice(0, HEAD).text();
  return !/^\s*\[/.test(text) && models.has(/"model"\s*:\s*"(\w+)"/.exec(text)?.[1] ?? '');
}

/** The text of the study that a saved result came from, if this is such a result. */
function studyOfResult(text: string): string | undefined {
  try {
    return JSON.stringify((JSON.parse(text) as { study?: object }).study);
  } catch {
    return undefined;
  }
}

/** The study in a study file, or in a saved result. */
export function studyIn(bytes: Uint8Array): Study & { data?: string } {
  const text = decodeText(bytes);
  const study = parseStudy(studyOfResult(text) ?? text);
  if (typeof study.data !== 'object') return { ...study, data: study.data };
  throw new RieszError(
    'invalid-study',
    'This study reads two files, and the workbench reads one. Paste it over the text of any recipe on this site, which then takes both.',
  );
}
