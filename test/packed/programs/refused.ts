// Mistakes that users make. The compiler fails on any marked line that it would accept.
import { did, forest, type Result, runStudy } from 'riesz';
import { writeWhole } from 'riesz/node';

const data = { y: [1, 2], d: [0, 1] };
declare const result: Result;

// @ts-expect-error A study is not just any object.
runStudy({ anything: true }, data);
// @ts-expect-error There is no such model.
runStudy({ model: 'efect', outcome: 'y', treatment: 'd' }, data);
// @ts-expect-error The outcome is required.
runStudy({ model: 'effect', treatment: 'd' }, data);
// @ts-expect-error A key is misspelt.
runStudy({ model: 'effect', outcome: 'y', treatment: 'd', covariate: ['x'] }, data);
// @ts-expect-error A key belongs to another model.
runStudy({ model: 'effect', outcome: 'y', treatment: 'd', mediators: ['m'] }, data);
// @ts-expect-error Folds are counted by a number.
runStudy({ model: 'effect', outcome: 'y', treatment: 'd', folds: 'five' }, data);
// @ts-expect-error A custom model's means are formulas.
runStudy({ model: 'custom', means: 1 }, data);
// @ts-expect-error An outcome is a column's name.
did({ unit: 'id', time: 'year', cohort: 'G', outcome: 1 });
// @ts-expect-error Trees are counted by a number.
forest({ trees: 'many' });
// @ts-expect-error An estimate has `se`.
console.log(result.get('effect').standardError);
// @ts-expect-error A file is written from text.
writeWhole('result.json', result);
