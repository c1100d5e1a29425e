// Runs the modules that are named, in turn. One that logs `undefined` or NaN fails.
import { pathToFileURL } from 'node:url';

for (const path of process.argv.slice(2)) {
  console.log = (...values) => {
    if (values.some((value) => value === undefined || Number.isNaN(value)))
      throw new Error(`${path} logged ${values.map(String).join(' ')}`);
  };
  await import(pathToFileURL(path));
  process.stdout.write(`${path}\n`);
}
