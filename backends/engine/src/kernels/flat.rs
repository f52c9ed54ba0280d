//! A short cut for `binary` on contiguous operands in the host's byte order. On a small array,
//! reading and checking a general call would take several times as long as the arithmetic.

use super::call::{BinaryOp, Memory, Status};
use super::element::Type;
use super::machine::Simd;
use super::walk::{Cursor, Run};
use super::zip;

/// A flat call: `op`, `type`, `count`, then the byte offsets of `out`, `x` and `y`, then a word whose
/// bit 1 says that `x` is a scalar and whose bit 2 says that `y` is.
pub type FlatCall = [u32; 7];

/// Runs a flat call on this thread. Any words at all may be passed.
///
/// # Safety
///
/// As [`super::run`].
#[inline]
pub unsafe fn run_flat(call: FlatCall, memory: [Memory; 3], simd: Simd) -> Status {
    let [op, kind, count, offsets @ .., scalars] = call;
    let kind = Type::from_code(kind as usize).filter(|kind| kind.is_arithmetic());
    let size = kind.and_then(Type::size);
    let (Some(op), Some(kind), Some(size)) = (BinaryOp::from_code(op as usize), kind, size) else {
        return Status::Invalid;
    };
    let (at, step, len) = (Cursor([std::ptr::null_mut(); 3]), [0; 3], count as usize);
    let mut run = Run { at, step, len };
    for (k, Memory { start, len }) in memory.into_iter().enumerate() {
        let scalar = k > 0 && scalars & (1 << k) != 0;
        let elements = if scalar { 1 } else { u64::from(count) };
        if elements > 0 && u64::from(offsets[k]) + elements * size as u64 > len as u64 {
            return Status::OutOfBounds;
        }
        run.at.0[k] = start.wrapping_add(offsets[k] as usize);
        run.step[k] = if scalar { 0 } else { size as isize };
    }
    // SAFETY: each line was just found to lie in the memory that the caller vouches for.
    unsafe { zip::arithmetic(op, kind, simd)(&run) };
    Status::Done
}
