/** The key under which a study names a file: its data, one of two samples, or a saved index. */
export type InputKey = 'data' | 'experimental' | 'observational' | 'index';

/** The user's own files, each of which stands in for one that the study names. */
export type Copies = Partial<Record<InputKey, File>>;

export interface Input {
  key: InputKey;
  location: string;
}

const inputIn = (text: string, key: InputKey): Input => ({
  key,
  location: new RegExp(`"${key}"\\s*:\\s*"([^"]*)"`).exec(text)?.[1] ?? '',
});

/** The files of a study that is being typed, and so may not parse. */
export function inputsIn(study: string): Input[] {
  const samples = /"data"\s*:\s*\{([^}]*)/.exec(study)?.[1];
  if (samples !== undefined)
    return [inputIn(samples, 'experimental'), inputIn(samples, 'observational')];
  const [data, index] = [inputIn(study, 'data'), inputIn(study, 'index')];
  return index.location && /"model"\s*:\s*"surrogate"/.test(study) ? [data, index] : [data];
}

export const fileNameOf = (location: string): string => location.replace(/.*[/\\]/, '');

/**
 * Where dropped files belong. A file takes the input of its name, or the only input. Between two
 * nothing is guessed, and such a file is left over.
 */
export function assignCopies(
  inputs: readonly Input[],
  files: readonly File[],
): { copies: Copies; leftOver: File[] } {
  const copies: Copies = {};
  for (const file of files) {
    const named = inputs.filter(({ location }) => fileNameOf(location) === file.name);
    const [input, rival] = named.length === 0 && files.length === 1 ? inputs : named;
    if (input && !rival) copies[input.key] = file;
  }
  return { copies, leftOver: files.filter((file) => !Object.values(copies).includes(file)) };
}
