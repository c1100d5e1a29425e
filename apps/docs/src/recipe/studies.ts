const files = import.meta.glob<string>('../../../../examples/studies/*.json', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** The text of examples/studies/NAME.json. */
export function studyText(name: string): string {
  const text = files[`../../../../examples/studies/${name}.json`];
  if (text === undefined)
    throw new Error(`The recipe "${name}" needs the file examples/studies/${name}.json.`);
  return text;
}
