export { readTableFile } from '@riesz/io/node';
export { fileStore } from '@riesz/simulate/node';
