/** What a form calls the things that messages name by their keys. */
export interface Glossary {
  /** By a key, or by a path such as `periods[0].treatment`. */
  fields: ReadonlyMap<string, string>;
  models: ReadonlyMap<string, string>;
  /** The data's columns and labels, which may be spelled as keys are. */
  names: ReadonlySet<string>;
}

const quoted = /(?<=(\w+ )?)"([^"]*)"( of the study| of readTable)?/g;
const beforeKey = /^(set|under) $/i;
const beforeName = /^(to|of|for|column|regression|estimate|mean|policy|level|label) $/i;

/** Where a key stands without quotes. */
const bare =
  /the read option ([\w.]*\w)|(?<=\b[Ss]et )\w+(?= to )|(?<=\b[Uu]se )\w+(?= ")|(?<=\blist [^.]* under )\w+/g;
const model = /(?<=\b(?:[Tt]he|or) )\w+(?= (?:or \w+ )?model\b)/g;

/** A message in the form's words: `set missing to "drop"` becomes `set "Missing" to "drop"`. */
export function reword(message: string, { fields, models, names }: Glossary): string {
  const inQuotes = (label?: string): string | undefined => label && `"${label}"`;
  return message
    .replace(quoted, (whole, before: string = '', text: string, owner?: string) => {
      const isKey =
        owner || beforeKey.test(before) || !(names.has(text) || beforeName.test(before));
      return (isKey && inQuotes(fields.get(text))) || whole;
    })
    .replace(bare, (whole, option?: string) => inQuotes(fields.get(option ?? whole)) ?? whole)
    .replace(model, (name) => inQuotes(models.get(name)) ?? name);
}
