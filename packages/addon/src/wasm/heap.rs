//! The allocator that core's `wasmHeap` works with.

use std::alloc::{Layout, alloc, dealloc};
use std::cell::RefCell;
use std::collections::BTreeMap;

use wasm_bindgen::JsValue;
use wasm_bindgen::closure::Closure;

use super::link::core;

/// As C's `malloc` aligns, which suits every dtype and SIMD.
const ALIGNMENT: usize = 16;

thread_local! {
    /// What JavaScript has allocated. A header before each block would have `free` trust any address.
    static BLOCKS: RefCell<BTreeMap<usize, Layout>> = const { RefCell::new(BTreeMap::new()) };
}

/// The address of a new block, or 0 if there is no room.
fn malloc(size: f64) -> usize {
    let Ok(layout) = Layout::from_size_align((size as usize).max(1), ALIGNMENT) else {
        return 0;
    };
    // SAFETY: the size is not 0.
    let address = unsafe { alloc(layout) }.expose_provenance();
    if address != 0 {
        BLOCKS.with_borrow_mut(|blocks| blocks.insert(address, layout));
    }
    address
}

/// Does nothing unless `malloc` gave the address.
fn free(address: usize) {
    if let Some(layout) = BLOCKS.with_borrow_mut(|blocks| blocks.remove(&address)) {
        // SAFETY: the block was allocated with this layout, and is taken off the list only once.
        unsafe { dealloc(std::ptr::with_exposed_provenance_mut(address), layout) };
    }
}

/// The body of the function that [`export_heap!`](crate::export_heap) exports.
pub fn heap_exports() -> JsValue {
    let malloc = Closure::<dyn Fn(f64) -> usize>::new(malloc).into_js_value();
    let free = Closure::<dyn Fn(usize)>::new(free).into_js_value();
    core(|link| link.heap(malloc, free))
}

/// Exports `heapExports()`, whose result is what `wasmHeap` of `@arrayborrow/core/heap` takes. The
/// module then works on arrays from that heap in place.
///
/// ```text
/// arrayborrow::export_heap!();             // Rust, once in the module
/// const heap = wasmHeap(heapExports());    // JavaScript
/// ```
#[macro_export]
macro_rules! export_heap {
    () => {
        /// The module's memory and allocator, for `wasmHeap` of `@arrayborrow/core/heap`.
        #[::wasm_bindgen::prelude::wasm_bindgen(
                    js_name = heapExports,
                    unchecked_return_type = "import('@arrayborrow/core/wasm-bindgen').HeapExports"
                )]
        pub fn arrayborrow_heap_exports() -> ::wasm_bindgen::JsValue {
            $crate::__heap_exports()
        }
    };
}
