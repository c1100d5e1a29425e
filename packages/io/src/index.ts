export { decodeText } from './bytes/encoding';
export type { ColumnDescription, Description, Table } from './description';
export { readRules } from './options';
export type { Limits, ReadOptions, ReadSettings } from './options';
export { readTable } from './read';
export type { Source } from './bytes/source';
export { readColumns } from './stored/columns';
export type { ColumnSource, TypedColumn } from './stored/columns';
