import { GENERATED, type ModelFunction, wrap } from './functions';

const reserved = new Set('break else for function if in next repeat while'.split(' '));

const identifier = (name: string): string => (reserved.has(name) ? `\`${name}\`` : name);

const signature = ({ args }: ModelFunction): string =>
  [
    'data',
    ...args.map(({ name, required }) => `${identifier(name)}${required ? '' : ' = NULL'}`),
    'progress = interactive()',
  ].join(',\n  ');

const definition = (own: ModelFunction): string => `
riesz_${own.name} <- function(
  ${signature(own)}
) {
  study <- list(
    model = "${own.model}",
${own.args.map(({ name }) => `    ${identifier(name)} = ${identifier(name)}`).join(',\n')}
  )
  fit_study(study, list(), data, progress)
}
`;

/** The file R/models.R. */
export const rSource = (functions: ModelFunction[]): string =>
  `# ${GENERATED}\n${functions.map(definition).join('')}`;

const escaped = (text: string): string => text.replace(/[\\%{}]/g, '\\$&');

const item = (name: string, help: string): string =>
  `  \\item{${name}}{\n${wrap(escaped(help), '    ')}\n  }`;

/** A model's page of help. */
export const rHelp = (own: ModelFunction): string => `\
% ${GENERATED}
\\encoding{UTF-8}
\\name{riesz_${own.name}}
\\alias{riesz_${own.name}}
\\title{${escaped(own.about)}}
\\description{${escaped(own.about)}. The arguments are the keys of a study of the model
  \\code{"${own.model}"}, in snake case. Columns are text or \\code{~ a + b}, a formula is text, and an
  object is a named list.}
\\usage{
riesz_${own.name}(
  ${signature(own)}
)
}
\\arguments{
${item('data', 'A data frame, the path or URL of a file, or a list of imputed data sets.')}
${own.args.map(({ name, help }) => item(name, help)).join('\n')}
${item('progress', 'Whether a long run draws a bar.')}
}
\\value{A \\link{riesz_result}.}
\\seealso{\\code{\\link{riesz_run}}}
`;
