import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { checkOptions, RieszError, rules } from '@riesz/core';
import { errorMessage } from '@riesz/core/messages';
import { type ModelKinds, models } from '@riesz/study';

const { required } = rules;
const callable = rules.rule('a function', (value) => typeof value === 'function');
const kindRules = {
  about: required(rules.text),
  example: rules.text,
  rules: required(rules.object),
  build: required(callable),
  describe: callable,
};

/** The kinds of model that a file or a package exports by default, by name. */
export async function loadModels(location: string): Promise<ModelKinds> {
  try {
    const url = existsSync(location) ? pathToFileURL(location).href : location;
    const { default: kinds } = (await import(url)) as { default: ModelKinds };
    checkOptions(
      'It',
      { default: kinds },
      { default: required(rules.record('an object of models', rules.shaped(kindRules))) },
    );
    const taken = Object.keys(kinds).find((name) => models.has(name));
    if (taken) throw new Error(`"${taken}" is the name of a built-in model`);
    return kinds;
  } catch (error) {
    throw new RieszError(
      'module-failed',
      `The models in "${location}" could not be loaded: ${errorMessage(error)}. Name a JavaScript file or a package whose default export is { name: kind }.`,
      { cause: error },
    );
  }
}
