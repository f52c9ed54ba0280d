//! Drives `binary` and `copy`. An operand that an inner loop cannot take as it is, being byte-swapped
//! or strided, passes through a small buffer.

use std::mem::MaybeUninit;

use super::call::{BinaryOp, Call, Operand};
use super::machine::{LoopFn, Machine, Simd};
use super::walk::{Axis, Cursor, Nest, Run, for_each_run};
use super::{cast, zip};

/// The elements in a [`Buffer`]. Four of them stay in the first-level cache.
pub const BUFFERED: usize = 512;

/// Room for [`BUFFERED`] elements of any type but `raw`.
#[repr(align(64))]
pub struct Buffer(MaybeUninit<[u64; BUFFERED]>);

impl Buffer {
    #[inline]
    pub fn new() -> Self {
        Self(MaybeUninit::uninit())
    }

    /// The buffer as a contiguous line of elements of `size` bytes.
    #[inline]
    pub fn line(&mut self, size: usize) -> (*mut u8, isize) {
        (self.0.as_mut_ptr().cast(), size as isize)
    }
}

/// Moves an operand's elements to or from a [`Buffer`], where they are in the host's byte order.
#[derive(Clone, Copy)]
pub struct Stage {
    pub mover: LoopFn,
    pub size: usize,
    pub swapped: bool,
}

impl Stage {
    pub fn new(&Operand { size, swapped, .. }: &Operand, simd: Simd) -> Self {
        let mover = zip::moving(size, swapped, simd);
        Self {
            mover,
            size,
            swapped,
        }
    }

    /// Whether a line with this stride is contiguous and in the host's byte order.
    #[inline]
    pub fn is_plain(&self, step: isize) -> bool {
        !self.swapped && step == self.size as isize
    }

    /// Gives `len` elements of `line` in plain form, copied to `buffer` if need be.
    ///
    /// # Safety
    ///
    /// The elements must be valid, and no more than [`BUFFERED`].
    #[inline]
    pub unsafe fn read(
        &self,
        line: (*mut u8, isize),
        len: usize,
        buffer: &mut Buffer,
    ) -> (*mut u8, isize) {
        if self.is_plain(line.1) {
            return line;
        }
        let copy = buffer.line(self.size);
        // SAFETY: the caller vouches for the line and that it fits.
        unsafe { (self.mover)(&Run::unary(copy, line, len)) };
        copy
    }
}

/// Calls `visit` on runs that cover `out` once, on several threads if the call is large. `weight`
/// is how many times slower than moving its bytes the work is.
#[inline]
fn sweep(call: &Call, machine: Machine, weight: usize, visit: &(impl Fn(&Run) + Sync)) {
    let Call { out, x, y, .. } = call;
    let at = Cursor([out.first, x.first, y.first]);
    let steps = |axis| [out.stride(axis), x.stride(axis), y.stride(axis)];
    let len = out.count;
    let bytes = len.saturating_mul(
        out.size
            .saturating_add(x.size + y.size)
            .saturating_mul(weight),
    );
    let sharing = machine.share(call, bytes);
    // Small calls are mostly of rank one, and planning would be much of their cost.
    if sharing.is_none() && out.shape.len() <= 1 && out.stride(0) >= 0 {
        return visit(&Run {
            at,
            step: steps(0),
            len,
        });
    }
    let axes = out.shape.iter().enumerate().map(|(axis, &len)| Axis {
        len: len as usize,
        step: steps(axis),
    });
    let Nest { at, axes } = &Nest::new(at, axes.collect(), Some(0));
    let Some((threads, parts)) = sharing else {
        return for_each_run(*at, axes, 0..len, &mut |run| visit(run));
    };
    let each = len.div_ceil(parts).next_multiple_of(64);
    threads.run(len.div_ceil(each), &|part| {
        let range = part * each..len.min((part + 1) * each);
        for_each_run(*at, axes, range, &mut |run| visit(run));
    });
}

/// Applies `first`, and then `second` to its `f32` results, with every operand in plain form.
///
/// # Safety
///
/// The operands of `call` must be valid memory, of the types that the loops take.
#[inline(never)]
unsafe fn buffered(call: &Call, machine: Machine, first: LoopFn, second: Option<LoopFn>) {
    let [out, x, y] =
        [&call.out, &call.x, &call.y].map(|operand| Stage::new(operand, machine.simd));
    let one_input = call.x.kind != call.out.kind;
    sweep(call, machine, 1, &|run: &Run| {
        let (mut a, mut b, mut c) = (Buffer::new(), Buffer::new(), Buffer::new());
        let direct = out.is_plain(run.step[0]);
        let unbuffered = direct && one_input && second.is_none() && x.is_plain(run.step[1]);
        for piece in run.pieces(if unbuffered { run.len } else { BUFFERED }) {
            let len = piece.len;
            let result = if direct {
                piece.line(0)
            } else {
                c.line(out.size)
            };
            // SAFETY: each line is either a piece of an operand, or a buffer that the piece fits.
            unsafe {
                let input = x.read(piece.line(1), len, &mut a);
                if let Some(second) = second {
                    let between = b.line(size_of::<f32>());
                    first(&Run::unary(between, input, len));
                    second(&Run::unary(result, between, len));
                } else if one_input {
                    first(&Run::unary(result, input, len));
                } else {
                    let other = y.read(piece.line(2), len, &mut b);
                    first(&Run::binary(result, input, other, len));
                }
                if !direct {
                    (out.mover)(&Run::unary(piece.line(0), result, len));
                }
            }
        }
    });
}

/// # Safety
///
/// The operands of `call` must be valid memory, and `out` must have elements.
#[inline]
pub unsafe fn binary(op: BinaryOp, call: &Call, machine: Machine) {
    let inner = zip::arithmetic(op, call.out.kind, machine.simd);
    if call.out.swapped || call.x.swapped || call.y.swapped {
        // SAFETY: passed on from the caller; all three operands have the loop's type.
        return unsafe { buffered(call, machine, inner, None) };
    }
    let slow = matches!(op, BinaryOp::Divide) && call.out.kind.is_integer();
    // SAFETY: runs lie within the operands, and this loop takes any strides.
    let visit = |run: &Run| unsafe { inner(run) };
    sweep(call, machine, if slow { 8 } else { 1 }, &visit);
}

/// # Safety
///
/// The operands of `call` must be valid memory, and `out` must have elements.
pub unsafe fn copy(call: &Call, machine: Machine) {
    let Call { out, x, .. } = call;
    if x.kind != out.kind {
        let (first, second) = cast::steps(x.kind, out.kind, machine.simd);
        // SAFETY: passed on from the caller; the loops lead from the type of `x` to that of `out`.
        return unsafe { buffered(call, machine, first, second) };
    }
    let (size, swap) = (out.size, x.swapped != out.swapped);
    // A `raw` element moves as several words of the greatest size that divides it.
    let word = 1 << size.trailing_zeros().min(3);
    let mover = zip::moving(word, swap, machine.simd);
    sweep(call, machine, 1, &|run: &Run| {
        let move_bytes = |at: Cursor, bytes| {
            // SAFETY: only called for bytes that the run covers. `copy` allows overlap.
            unsafe { std::ptr::copy(at.0[1], at.0[0], bytes) }
        };
        if !swap && run.step[..2] == [size as isize; 2] {
            move_bytes(run.at, run.len * size);
        } else if size > 4 * word {
            (0..run.len).for_each(|index| move_bytes(run.at.advance(run.step, index), size));
        } else {
            for piece in run.pieces(if size == word { run.len } else { BUFFERED }) {
                for index in 0..size / word {
                    let at = piece.at.advance([word as isize; 3], index);
                    // SAFETY: these are the words at one place within each element of the piece.
                    unsafe { mover(&Run { at, ..piece }) };
                }
            }
        }
    });
}
