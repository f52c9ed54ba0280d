//! An area of linear memory in which JavaScript keeps arrays, so that kernels need no copy of them.

use arrayborrow_engine::kernels::Memory;
use std::alloc::{Layout, alloc};
use std::hint::black_box;
use std::ptr::null_mut;
use wasm_bindgen::prelude::wasm_bindgen;

/// Several times what the buffers of any one kernel take.
const WORKING_ROOM: usize = 2 << 20;

const CACHE_LINE: usize = 64;

static mut HEAP: Memory = Memory {
    start: null_mut(),
    len: 0,
};

/// The area, which is empty until [`reserve_heap`] has succeeded.
pub fn heap() -> Memory {
    // SAFETY: the module has one thread, and no reference to the static is ever made.
    unsafe { HEAP }
}

/// Sets `len` bytes aside for good, and returns their address. Returns null if there is no room.
#[wasm_bindgen(js_name = reserveHeap)]
pub fn reserve_heap(len: usize) -> *mut u8 {
    let Ok(layout) = Layout::from_size_align(len.max(1), CACHE_LINE) else {
        return null_mut();
    };
    // Growth would detach JavaScript's typed arrays over the area. The allocator keeps this room once
    // it is dropped, so no kernel has to grow the memory later.
    let mut room = Vec::<u8>::new();
    if room.try_reserve_exact(WORKING_ROOM).is_err() {
        return null_mut();
    }
    // SAFETY: the layout is not empty.
    let start = unsafe { alloc(layout) };
    drop(black_box(room));
    if !start.is_null() {
        // SAFETY: as in `heap`.
        unsafe { HEAP = Memory { start, len } };
    }
    start
}
