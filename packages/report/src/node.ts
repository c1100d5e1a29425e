export { checkWritable, writeWhole } from './files';
