import type { RieszError } from '@riesz/core';

/** What was saved, from its JSON text or the parsed object. */
export function parseSaved(json: unknown, invalid: (fault: string) => RieszError): unknown {
  if (ArrayBuffer.isView(json) || (typeof json === 'string' && json.includes('\0'))) {
    throw invalid(
      'it is raw bytes or misread text, and must be decoded before it is loaded. Read the file as UTF-8, or as UTF-16 if PowerShell wrote it',
    );
  }
  try {
    // An object is copied, so that what is loaded shares nothing with it and holds only what JSON can.
    return JSON.parse(
      typeof json === 'string' ? json.replace(/^\uFEFF/, '') : JSON.stringify(json),
    );
  } catch (error) {
    throw invalid(`it is not JSON (${(error as Error).message.split('\n')[0]})`);
  }
}
