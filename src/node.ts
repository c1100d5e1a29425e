export { readTableFile } from '@riesz/io/node';
export { checkWritable, writeWhole } from '@riesz/report/node';
export { fileStore } from '@riesz/simulate/node';
