import { version } from '../../cli/package.json';
import { modelFunctions } from './functions';
import { pythonModule } from './python';
import { rHelp, rSource } from './r';

/** The text of each file that is generated from the rules, by its path under packages/clients. */
export function generatedFiles(): Map<string, string> {
  const functions = modelFunctions();
  return new Map([
    ['python/src/riesz/_models.py', pythonModule(functions, version)],
    ['r/R/models.R', rSource(functions)],
    ...functions.map((own) => [`r/man/model-${own.name}.Rd`, rHelp(own)] as const),
  ]);
}
