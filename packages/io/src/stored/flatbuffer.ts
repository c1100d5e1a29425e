/** Finds the parts of Arrow's metadata, for the few repairs that the library needs. */
export class Flatbuffer {
  readonly view: DataView;

  constructor(bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** Where the pointer at a place leads. */
  follow(at: number): number {
    return at + this.view.getInt32(at, true);
  }

  /** The place of a table's field, or 0 if the table lacks it. */
  field(table: number, index: number): number {
    const slots = table - this.view.getInt32(table, true);
    const slot = 4 + 2 * index;
    const offset =
      slot < this.view.getUint16(slots, true) ? this.view.getUint16(slots + slot, true) : 0;
    return offset && table + offset;
  }

  /** The places of the items in a table's list. */
  items(table: number, index: number, itemBytes: number): number[] {
    const field = this.field(table, index);
    if (field === 0) return [];
    const list = this.follow(field);
    const length = this.view.getUint32(list, true);
    if (list + length * itemBytes > this.view.byteLength) throw new Error('a list is too long');
    return Array.from({ length }, (_, item) => list + 4 + item * itemBytes);
  }

  /** The footer of a file, which ends with its length and six letters. */
  footer(): number {
    const lengthAt = this.view.byteLength - 10;
    return this.follow(lengthAt - this.view.getInt32(lengthAt, true));
  }

  /** The schema: in a file's footer, or in a stream's first message. */
  schema(): number {
    const isStream = this.view.getInt32(0) === -1;
    return this.follow(isStream ? this.field(this.follow(8), 2) : this.field(this.footer(), 1));
  }
}
