import type { Schema } from '@riesz/core';
import { type Argument, GENERATED, type ModelFunction, wrap } from './functions';

const reserved = new Set(
  `and as assert async await break class continue def del elif else except finally for from global
  if import in is lambda nonlocal not or pass raise return try while with yield`.split(/\s+/),
);

const identifier = (name: string): string => (reserved.has(name) ? `${name}_` : name);

const plainTypes: Record<string, string> = {
  string: 'str',
  number: 'float',
  integer: 'int',
  boolean: 'bool',
  object: 'Mapping[str, Any]',
};

function typeHint({ type, anyOf, items, enum: choices }: Schema): string {
  if (Array.isArray(choices))
    return `Literal[${choices.map((choice) => JSON.stringify(choice)).join(', ')}]`;
  const forms = anyOf ?? (Array.isArray(type) && type.map((own: unknown) => ({ type: own })));
  if (Array.isArray(forms)) return [...new Set(forms.map(typeHint))].join(' | ');
  if (type === 'array') return `Iterable[${typeHint((items ?? {}) as Schema)}]`;
  return plainTypes[String(type)] ?? 'Any';
}

const parameter = ({ name, required, schema }: Argument): string =>
  `${identifier(name)}: ${typeHint(schema)}${required ? '' : ' | None = None'}`;

const escaped = (text: string): string => text.replaceAll('\\', '\\\\').replaceAll('""', '"\\"');

const documented = (name: string, help: string): string =>
  `    ${name}\n${wrap(escaped(help), ' '.repeat(8))}`;

const definition = ({ name, model, about, args }: ModelFunction): string => `
def ${identifier(name)}(
    data: Data,
    *,
${args.map((own) => `    ${parameter(own)},`).join('\n')}
    progress: bool | None = None,
) -> Result:
    """${escaped(about)}.

    Parameters
    ----------
${documented('data', 'A pandas or Polars data frame, the path or URL of a file, or a list of imputed data sets.')}
${args.map((own) => documented(identifier(own.name), own.help)).join('\n')}
${documented('progress', 'Whether a long run draws a bar; by default, in a terminal or a notebook.')}
    """
    _study = {
        "model": "${model}",
${args.map((own) => `        "${own.name}": ${identifier(own.name)},`).join('\n')}
    }
    return fit_study(_study, {}, data, progress)
`;

/** The module riesz._models. */
export const pythonModule = (functions: ModelFunction[], version: string): string => `\
# ${GENERATED}
from collections.abc import Iterable, Mapping
from typing import Any, Literal

from ._frames import Data
from ._result import Result
from ._study import fit_study

VERSION = "${version}"

__all__ = [${functions.map(({ name }) => `"${identifier(name)}"`).join(', ')}]

${functions.map(definition).join('\n')}`;
