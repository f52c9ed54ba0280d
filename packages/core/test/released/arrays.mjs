// The arrays that each release stored in `npy/COMMIT`. `node arrays.mjs COMMIT` writes those files.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { main } from '../../../../scripts/lib/process.mjs';
import { releasedCore } from '../../../../scripts/release/released.mjs';

/** `descr` is the dtype as NumPy describes it. */
export const ARRAYS = {
  'float64-rows': {
    descr: '<f8',
    values: [
      [1.5, -2, 0],
      [4, 5, 6],
    ],
    version: 1,
  },
  'int16-columns': {
    descr: '<i2',
    values: [
      [0, 1, 2],
      [3, 4, 5],
    ],
    version: 1,
    fortran: true,
  },
  'big-endian': { descr: '>u4', values: [1, 2 ** 32 - 1], version: 2 },
  scalar: { descr: '<i8', values: -(2n ** 63n), version: 1 },
  empty: { descr: '<f4', values: [], version: 1 },
  text: { descr: '<U3', values: ['abc', 'é'], version: 1 },
  records: {
    descr: [
      ['größe', '<f4'],
      ['色', '|u1', [3]],
    ],
    values: [{ größe: 0.5, 色: [1, 2, 3] }],
    version: 3,
  },
};

main(import.meta.url, async () => {
  const commit = process.argv[2];
  const load = (entry) =>
    import(pathToFileURL(join(releasedCore(commit), `dist/node/${entry}.js`)).href);
  const [{ array, copy, fromDescr, zeros }, { toNpy }] = [await load('ts'), await load('npy')];
  const folder = join(import.meta.dirname, 'npy', commit);
  mkdirSync(folder, { recursive: true });
  for (const [name, { descr, values, version, fortran }] of Object.entries(ARRAYS)) {
    const dtype = fromDescr(descr);
    const rows = array(values, { dtype });
    const stored = fortran ? copy(rows, zeros(rows.shape, { dtype, order: 'F' })) : rows;
    writeFileSync(join(folder, `${name}.npy`), toNpy(stored, { version }));
  }
});
