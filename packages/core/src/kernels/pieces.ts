/** Takes a dtype that no backend understands apart into pieces that any backend can copy. */
import { ElementType } from '@arrayborrow/contract';
import type { DType } from '../dtype/index.js';

/** An axis inside one element: its length, and its stride in the source and in the output. */
type Axis = readonly [length: number, from: number, to: number];

/** Items of one size that lie at the same places in every element. */
export interface Piece {
  /** `raw`, or the unsigned integer as which each item has its bytes reversed. */
  readonly type: ElementType;
  readonly itemsize: number;
  /** Where the first item lies in an element of the source, and in one of the output. */
  readonly from: number;
  readonly to: number;
  readonly axes: readonly Axis[];
}

/** Whether two dtypes hold the same values, whatever their byte orders and field offsets. */
export function holdSameValues(a: DType, b: DType): boolean {
  if (a === b) return true;
  if (a.name !== b.name || `${a.shape}` !== `${b.shape}`) return false;
  if (a.base !== a) return holdSameValues(a.base, b.base);
  const [ours, theirs] = [a.fields ?? [], b.fields ?? []];
  return (
    ours.length === theirs.length &&
    ours.every(
      ({ name, dtype }, i) => name === theirs[i].name && holdSameValues(dtype, theirs[i].dtype),
    )
  );
}

/** Adds a piece to a list, as part of the last one if it is raw and continues that. */
function append(pieces: Piece[], piece: Piece): void {
  const last = pieces.at(-1);
  const continues =
    last !== undefined &&
    [last, piece].every(({ type, axes }) => type === ElementType.raw && axes.length === 0) &&
    last.from + last.itemsize === piece.from &&
    last.to + last.itemsize === piece.to;
  if (continues) pieces[pieces.length - 1] = { ...last, itemsize: last.itemsize + piece.itemsize };
  else pieces.push(piece);
}

function repeated(piece: Piece, axis: Axis): Piece {
  const [length, from, to] = axis;
  const { type, itemsize, axes } = piece;
  const joins = type === ElementType.raw && !axes.length && from === itemsize && to === itemsize;
  return joins ? { ...piece, itemsize: itemsize * length } : { ...piece, axes: [axis, ...axes] };
}

/**
 * The pieces that copy `source` to `out`, which hold the same values. They leave out the padding of a
 * record, where a record that lists only some fields keeps the others.
 */
export function piecesOf(source: DType, out: DType): Piece[] {
  const { itemsize, alignment: unit, base, fields } = out;
  if (itemsize === 0 || source.itemsize === 0) return [];
  if (base !== out) {
    const axis: Axis = [itemsize / base.itemsize, source.base.itemsize, base.itemsize];
    return piecesOf(source.base, base).map((piece) => repeated(piece, axis));
  }
  if (fields && source.fields) {
    const pieces: Piece[] = [];
    for (const [i, { dtype, offset }] of source.fields.entries()) {
      for (const piece of piecesOf(dtype, fields[i].dtype)) {
        append(pieces, { ...piece, from: piece.from + offset, to: piece.to + fields[i].offset });
      }
    }
    return pieces;
  }
  if (source.isNative === out.isNative) {
    return [{ type: ElementType.raw, itemsize, from: 0, to: 0, axes: [] }];
  }
  // Each part of a complex number, and each code point, is reversed by itself.
  const axes: Axis[] = [[itemsize / unit, unit, unit]];
  const type = ElementType[`uint${unit * 8}` as 'uint16' | 'uint32' | 'uint64'];
  return [{ type, itemsize: unit, from: 0, to: 0, axes }];
}
