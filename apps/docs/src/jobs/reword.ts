/** What a form calls the things that messages name by their keys. */
export interface Glossary {
  /** By a key, or by a path such as `periods[0].treatment`. */
  fields: ReadonlyMap<string, string>;
  models: ReadonlyMap<string, string>;
  /** The data's columns and labels, which may be spelled as keys are. */
  names: ReadonlySet<string>;
}

/** A word in quotes, with the word before it, and the place in a list and the owner that a key may have. */
const quoted =
  /(?<=(\w+ )?)"([^"]*?)(\[\d+\])?"( of (?:the study|the \w+ model|readTable|did|iv|choice)\b)?/g;
const beforeKey = /^(set|under) $/i;
const beforeName = /^(to|column|regression|estimate|mean|policy|level|label) $/i;
/** Estimates that are spelled as keys are. */
const ofEstimate = /^(of|for) "(treated|control|slope)"/;

const anyOf = (...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join('|'), 'g');

/** Where a key stands without quotes. */
const bare = anyOf(
  /[Tt]he read option ([\w.]*\w)/,
  /(?<=\b[Ss]et )\w+(?= to )/,
  /(?<=\b(?:[Uu]se|study with) )\w+(?= ")/,
  /(?<=\blist [^.]* under )\w+/,
  /(?<=\bor )[a-z]+[A-Z]\w+(?=\.)/,
);
const model = anyOf(
  /(?<=\b(?:[Tt]he|or) )\w+(?= (?:or \w+ )?model\b)/,
  /\b(?:did|iv)(?= (?:needs|has column) )/,
);

const inQuotes = (label?: string): string | undefined => label && `"${label}"`;

/** A message in the form's words: `set missing to "drop"` becomes `set "Missing" to "drop"`. */
export function reword(message: string, { fields, models, names }: Glossary): string {
  const field = (key: string): string | undefined => inQuotes(fields.get(key));
  return message
    .replace(
      quoted,
      (whole, before: string = '', text: string, place: string = '', owner?: string) => {
        const isName =
          names.has(text) || beforeName.test(before) || ofEstimate.test(before + whole);
        const isKey = owner || beforeKey.test(before) || !isName;
        return (isKey && (field(`${text}${place}`) ?? field(text))) || whole;
      },
    )
    .replace(bare, (whole, option?: string) => field(option ?? whole) ?? whole)
    .replace(model, (name) => inQuotes(models.get(name)) ?? name)
    .replace(/(?<=" to )true\b/g, '"On"')
    .replace(/, not null\.$/, ', and is blank.');
}
