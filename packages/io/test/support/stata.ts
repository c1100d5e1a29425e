export interface StataVariable {
  name: string;
  /** A number is the width of a fixed string. */
  type: 'byte' | 'int' | 'long' | 'float' | 'double' | 'strL' | number;
  /** In a numeric variable, "." and ".a" to ".z" are missing values. */
  values: (number | string)[];
  format?: string;
  labels?: [number, string][];
}

const numeric = ['byte', 'int', 'long', 'float', 'double'];

/** Writes a .dta file of any format from 110 to 119, in either byte order. */
export function writeStata(variables: StataVariable[], version = 118, little = true): Buffer {
  const tagged = version >= 117;
  const nameWidth = version >= 118 ? 129 : 33;
  const join = (parts: (Buffer | string)[]): Buffer =>
    Buffer.concat(parts.map((part) => Buffer.from(part)));
  const encode = (text: string): Buffer => Buffer.from(text, version >= 118 ? 'utf8' : 'latin1');
  const fixed = (text: string, width: number): Buffer => Buffer.concat([encode(text)], width);
  const integer = (value: number | bigint, width: number): Buffer => {
    const bytes = Buffer.alloc(8);
    bytes.writeBigInt64LE(BigInt(value));
    return little ? bytes.subarray(0, width) : bytes.subarray(0, width).reverse();
  };
  const section = (tag: string, parts: (Buffer | string)[]): Buffer =>
    join(tagged ? [`<${tag}>`, ...parts, `</${tag}>`] : parts);

  const typeCode = ({ type }: StataVariable): Buffer => {
    if (type === 'strL') return integer(32_768, 2);
    if (typeof type === 'number')
      return integer(version === 110 ? type + 127 : type, tagged ? 2 : 1);
    if (tagged) return integer(65_530 - numeric.indexOf(type), 2);
    return version === 110 ? Buffer.from(type[0]) : integer(251 + numeric.indexOf(type), 1);
  };
  const longStrings: Buffer[] = [];
  const cell = ({ type, values }: StataVariable, column: number, row: number): Buffer => {
    const value = values[row];
    if (typeof type === 'number') return fixed(String(value), type);
    if (type === 'strL') {
      if (value === '') return Buffer.alloc(8);
      // Like Stata, store a repeated string once.
      const first = values.indexOf(value);
      const text = encode(`${value}\0`);
      const place = [integer(column + 1, 4), integer(row + 1, version === 117 ? 4 : 8)];
      if (first === row)
        longStrings.push(join(['GSO', ...place, integer(130, 1), integer(text.length, 4), text]));
      const width = { 117: 4, 118: 2, 119: 3 }[version]!;
      return join([integer(column + 1, width), integer(first + 1, 8 - width)]);
    }
    const letter = typeof value === 'string' ? (value.charCodeAt(1) || 96) - 96 : -1;
    if (type === 'float' || type === 'double') {
      if (letter >= 0 && type === 'float') return integer(0x7f000000 + 0x800 * letter, 4);
      if (letter >= 0) return integer(0x7fe0000000000000n + (BigInt(letter) << 40n), 8);
      const bytes = Buffer.from(
        (type === 'float' ? Float32Array : Float64Array).of(Number(value)).buffer,
      );
      return little ? bytes : bytes.reverse();
    }
    const [width, dot] = { byte: [1, 101], int: [2, 32_741], long: [4, 2_147_483_621] }[type];
    return integer(letter < 0 ? Number(value) : dot + (version < 113 ? 26 : letter), width);
  };
  const labelTable = ({ name, labels = [] }: StataVariable): Buffer => {
    const texts = labels.map(([, label]) => encode(`${label}\0`));
    const table = join([
      integer(labels.length, 4),
      integer(join(texts).length, 4),
      ...texts.map((_, at) => integer(join(texts.slice(0, at)).length, 4)),
      ...labels.map(([code]) => integer(code, 4)),
      ...texts,
    ]);
    return section('lbl', [integer(table.length, 4), fixed(name, nameWidth + 3), table]);
  };

  const [count, rows] = [variables.length, variables[0].values.length];
  const header = tagged
    ? section('header', [
        section('release', [String(version)]),
        section('byteorder', [little ? 'LSF' : 'MSF']),
        section('K', [integer(count, version === 119 ? 4 : 2)]),
        section('N', [integer(rows, version === 117 ? 4 : 8)]),
        section('label', [integer(5, version === 117 ? 1 : 2), 'Trial']),
        section('timestamp', [integer(17, 1), '15 Mar 2004 12:00']),
      ])
    : join([
        Buffer.of(version, little ? 2 : 1, 1, 0),
        integer(count, 2),
        integer(rows, 4),
        fixed('Trial', 99),
      ]);
  const formatWidth = version >= 118 ? 57 : version >= 114 ? 49 : 12;
  const note = [integer(4, 4), 'note'];
  const data = variables[0].values.flatMap((_, row) =>
    variables.map((each, column) => cell(each, column, row)),
  );
  return section('stata_dta', [
    header,
    tagged ? section('map', [Buffer.alloc(14 * 8)]) : '',
    section('variable_types', variables.map(typeCode)),
    section(
      'varnames',
      variables.map(({ name }) => fixed(name, nameWidth)),
    ),
    section('sortlist', [Buffer.alloc((count + 1) * (version === 119 ? 4 : 2))]),
    section(
      'formats',
      variables.map(({ format = '%9.0g' }) => fixed(format, formatWidth)),
    ),
    section(
      'value_label_names',
      variables.map(({ name, labels }) => fixed(labels ? name : '', nameWidth)),
    ),
    section('variable_labels', [Buffer.alloc(count * (version >= 118 ? 321 : 81))]),
    section(
      'characteristics',
      tagged ? [section('ch', note)] : [integer(1, 1), ...note, Buffer.alloc(5)],
    ),
    section('data', data),
    section('strls', longStrings),
    section('value_labels', variables.filter(({ labels }) => labels).map(labelTable)),
  ]);
}
