//! rust-numpy's borrows, as a Python module. Loops run in Rust, so no Python call is timed with them.

use numpy::{Element, PyArrayDyn, PyArrayMethods, PyReadwriteArrayDyn};
use pyo3::prelude::*;
use std::hint::black_box;

type Array<'py> = Bound<'py, PyArrayDyn<f64>>;

/// Borrows an array for writing and releases it, `count` times. Returns how many were granted.
#[pyfunction]
fn cycle(array: &Array<'_>, count: usize) -> usize {
    (0..count)
        .filter(|_| black_box(array).try_readwrite().is_ok())
        .count()
}

/// Borrows each of `arrays` for writing and never releases it. Returns how many were granted.
#[pyfunction]
fn hold(arrays: Vec<Array<'_>>) -> usize {
    let granted: Vec<PyReadwriteArrayDyn<'_, f64>> = arrays
        .iter()
        .filter_map(|array| array.try_readwrite().ok())
        .collect();
    granted.leak().len()
}

/// A guard of any dtype and mode.
trait Guard {}
impl<T> Guard for T {}

type Attempt<'py> = Result<Box<dyn Guard + 'py>, ()>;

fn borrow_as<'py, T: Element + 'py>(
    array: &Bound<'py, PyAny>,
    write: bool,
) -> Option<Attempt<'py>> {
    let array = array.cast::<PyArrayDyn<T>>().ok()?;
    let attempt = if write {
        array.try_readwrite().map(|guard| Box::new(guard) as _)
    } else {
        array.try_readonly().map(|guard| Box::new(guard) as _)
    };
    Some(attempt.map_err(drop))
}

fn borrow<'py>(array: &Bound<'py, PyAny>, write: bool) -> Option<Attempt<'py>> {
    borrow_as::<u8>(array, write)
        .or_else(|| borrow_as::<u16>(array, write))
        .or_else(|| borrow_as::<u32>(array, write))
        .or_else(|| borrow_as::<u64>(array, write))
}

/// Whether a read borrow of `a` keeps out a write borrow of `b`. It is `None` unless both are of
/// unsigned dtypes and each can be borrowed alone.
#[pyfunction]
fn refuses<'py>(a: &Bound<'py, PyAny>, b: &Bound<'py, PyAny>) -> Option<bool> {
    drop(borrow(b, true)?.ok()?);
    let _reader = borrow(a, false)?.ok()?;
    Some(borrow(b, true)?.is_err())
}

#[pymodule]
fn rust_numpy_peer(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_function(wrap_pyfunction!(cycle, module)?)?;
    module.add_function(wrap_pyfunction!(hold, module)?)?;
    module.add_function(wrap_pyfunction!(refuses, module)?)
}
