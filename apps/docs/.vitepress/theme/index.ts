export { default } from '../../src/theme';
