//! Element-wise arithmetic, casts and reductions on strided memory, to the bit as the guide "The
//! kernel contract" defines them.
//!
//! ```text
//! call          checks the numbers of a call against the memory they describe
//! walk          merges axes and cuts them into runs: one strided line of each operand
//! elementwise   drives the runs of `binary` and `copy`    \  not generic, so they are
//! reduce        drives the runs of `reduce` and `dot`     /  compiled once
//! columns       reduces along an axis that is not the densest
//! transposed, strip   sum a whole array whose last axis is not the densest
//! zip, cast, fold     the inner loops, one for each type and instruction set
//! ```
//!
//! The caller's memory is only ever touched through raw pointers, and no value read from it decides
//! an address. Operands may therefore overlap, be unaligned, or be written by another thread: the
//! results suffer, and memory safety does not.

mod cache;
mod call;
mod cast;
mod columns;
mod element;
mod elementwise;
mod flat;
mod fold;
mod half;
mod machine;
mod number;
mod reduce;
mod strip;
mod transposed;
mod walk;
mod zip;

pub use call::{CALL_LENGTH, Memory, Status};
pub use flat::{FlatCall, run_flat};
pub use machine::{Machine, Simd, Threads};

use call::{Call, Kernel};

/// Runs the kernel that `numbers` describes on the memory of its `out`, `x` and `y`:
///
/// ```text
/// kernel, op, axis, then for out, x and (if the kernel has two inputs) y:
///     type, swapped, byte_offset, itemsize, rank, shape.., byte_strides..
/// ```
///
/// The codes are those of `@arrayborrow/contract`. Any numbers at all may be passed; those after the
/// last operand are ignored. Nothing is written unless the status is [`Status::Done`].
///
/// # Safety
///
/// Until this returns, each [`Memory`] must be valid for reads, and the first for writes too. No Rust
/// reference may point into any of them, `numbers` included.
pub unsafe fn run(numbers: &[f64], memory: [Memory; 3], machine: Machine) -> Status {
    let call = match Call::read(numbers, memory) {
        Ok(call) => call,
        Err(status) => return status,
    };
    if call.out.count > 0 && call.out.size > 0 {
        // SAFETY: `Call::read` proved that every element lies in the memory the caller vouches for.
        unsafe {
            match call.kernel {
                Kernel::Binary(op) => elementwise::binary(op, &call, machine),
                Kernel::Copy => elementwise::copy(&call, machine),
                Kernel::Reduce(fold, axis) => reduce::reduce(fold, axis, &call, machine),
            }
        }
    }
    Status::Done
}
