// A treatment acts on an outcome directly and through a mediator, and covariates confound both.
// The data is generated, so the true effects are known.
import { designNamed, runStudy } from 'riesz';

const design = designNamed('mediation');
const study = {
  model: 'mediation',
  outcome: 'y',
  treatment: 'd',
  mediators: ['m'],
  covariates: ['x_1', 'x_2', 'x_3'],
};
const result = await runStudy(study, design.generate(2000, 1));

const line = (name, ...cells) =>
  console.log(name.padEnd(10) + cells.map((cell) => cell.padStart(18)).join(''));

console.log(`\nMediation with nonlinear confounding, n = ${result.n}\n`);
line('', 'estimate', '95% interval', 'true value');
for (const { name, estimate, lower, upper } of result.estimates) {
  const interval = `[${lower.toFixed(3)}, ${upper.toFixed(3)}]`;
  if (name in design.truth)
    line(name, estimate.toFixed(3), interval, design.truth[name].toFixed(3));
}
console.log('\nNext: npx riesz run example:did --report did.html');
