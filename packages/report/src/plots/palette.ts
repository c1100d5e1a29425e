export const colour = {
  paper: '#ffffff',
  ink: '#1c2128',
  muted: '#5b6570',
  grid: '#e4e7eb',
  wash: '#f3f5f7',
  blue: '#1f63b5',
  orange: '#bd5610',
  green: '#14805e',
  purple: '#8250b8',
  pink: '#bb3f7d',
  olive: '#7d7000',
} as const;

const dark: Record<keyof typeof colour, string> = {
  paper: '#15181d',
  ink: '#e4e7eb',
  muted: '#9ba5b0',
  grid: '#2e343c',
  wash: '#1e232a',
  blue: '#6fb0f7',
  orange: '#f5a05c',
  green: '#52c9a0',
  purple: '#bf9af0',
  pink: '#f08cbb',
  olive: '#cfc25a',
};

const names = Object.keys(colour) as (keyof typeof colour)[];

export const series = [
  colour.blue,
  colour.orange,
  colour.green,
  colour.purple,
  colour.pink,
  colour.olive,
];

const inTheDark = (rules: string): string =>
  `@media screen and (prefers-color-scheme:dark){${rules}}`;

/** Marks carry their light colours as attributes, for editors that ignore CSS; this swaps them. */
export const plotTheme = inTheDark(
  names
    .flatMap((name) =>
      ['fill', 'stroke'].map(
        (paint) => `.riesz-plot [${paint}="${colour[name]}"]{${paint}:${dark[name]}}`,
      ),
    )
    .join(''),
);

const variables = (values: typeof dark): string =>
  `:root{${names.map((name) => `--${name}:${values[name]}`).join(';')}}`;

export const pageTheme = variables(colour) + inTheDark(variables(dark));
