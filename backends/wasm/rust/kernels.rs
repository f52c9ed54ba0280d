//! The kernels. A module cannot reach the caller's buffers, so JavaScript copies blocks of them to a
//! scratch area of fixed size and copies the results back. Operands in the heap area need no copy.

use crate::heap::heap;
use arrayborrow_engine::kernels::{self, CALL_LENGTH, Machine, Memory, Simd};
use wasm_bindgen::prelude::wasm_bindgen;

/// A mebibyte for each operand, and a cache line to align it in. Pages are committed only when used.
const SCRATCH_LENGTH: usize = 3 * ((1 << 20) + 64);

#[repr(align(64))]
struct Scratch {
    _bytes: [u8; SCRATCH_LENGTH],
}

static mut CALL: [f64; CALL_LENGTH] = [0.0; CALL_LENGTH];
static mut SCRATCH: Scratch = Scratch {
    _bytes: [0; SCRATCH_LENGTH],
};

/// The address to which JavaScript writes a packed call.
#[wasm_bindgen]
pub fn call() -> *mut f64 {
    (&raw mut CALL).cast()
}

/// The address of the scratch area, from which the offsets in a call count.
#[wasm_bindgen]
pub fn scratch() -> *mut u8 {
    (&raw mut SCRATCH).cast()
}

/// The bytes in the scratch area.
#[wasm_bindgen(js_name = scratchLength)]
pub fn scratch_length() -> usize {
    SCRATCH_LENGTH
}

/// Runs the call at [`call`] and returns its status. Bits 0, 1 and 2 of `in_heap` say that `out`, `x`
/// and `y` lie in the heap area, and count their offsets from there. The others lie in the scratch area.
#[wasm_bindgen(js_name = runKernel)]
pub fn run_kernel(in_heap: u32) -> i32 {
    let (start, len, numbers) = (scratch(), SCRATCH_LENGTH, &raw const CALL);
    let areas = [Memory { start, len }, heap()];
    let memory = [0, 1, 2].map(|bit| areas[(in_heap >> bit) as usize & 1]);
    let (simd, threads) = (Simd::PORTABLE, None);
    // SAFETY: the call and the two areas are apart and never freed, Rust keeps no other reference to
    // any of them, and no JavaScript runs during this call: the module has one thread and calls no import.
    unsafe { kernels::run(&*numbers, memory, Machine { simd, threads }) as i32 }
}
