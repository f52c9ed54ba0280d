/** A file with this header text, padded to 16 bytes as old versions of NumPy did. */
export function fileWith(text: string, dataBytes = 0, version = 1): Buffer {
  const start = version === 1 ? 10 : 12;
  const length = Math.ceil((start + text.length + 1) / 16) * 16 - start;
  const lead = Buffer.alloc(start);
  lead.write(`\x93NUMPY${String.fromCharCode(version)}`, 'latin1');
  lead.writeUIntLE(length, 8, start - 8);
  const padded = Buffer.from(`${text.padEnd(length - 1)}\n`, 'latin1');
  return Buffer.concat([lead, padded, Buffer.alloc(dataBytes)]);
}

/** The text of a header, from Python literals. */
export function header(descr = "'<i4'", shape = '(3,)', isFortran = 'False'): string {
  return `{'descr': ${descr}, 'fortran_order': ${isFortran}, 'shape': ${shape}, }`;
}
