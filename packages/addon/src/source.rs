//! What a guard needs from its binding in order to reach its elements.

use crate::binding::Result;
use crate::geometry::{Geometry, Misfit};
use crate::host::{Found, Pass, Session};

/// Where elements lie, the start of their memory, and what keeps it there if anything can.
pub(crate) type Place<'a, T, D> = (&'a Geometry<T, D>, *mut u8, Option<Pass>);

/// The inside of a guard. The steps and their conditions are those of [`Guards`](crate::Guards).
pub(crate) trait Source<T, D> {
    fn dim(&self) -> &D;

    fn enter(&self) -> Result<Option<Session<'_>>> {
        Ok(None)
    }

    unsafe fn find(&self, writing: bool) -> Result<Found>;

    unsafe fn locate(&self, found: Found, writing: bool) -> Result<Place<'_, T, D>>;

    fn close(&self, _written: bool) -> Result<()> {
        Ok(())
    }
}

/// How a parameter's type wants its argument.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Access {
    Read,
    Write,
    /// For reading, and converted if it cannot be read as it is.
    Convert,
}

/// Makes an `attempt` to borrow what `convert` gives. `convert` is told to copy only after core has
/// passed on an array whose layout Rust cannot use.
pub(crate) fn attempt_converted<Value, Borrow>(
    convert: impl Fn(bool) -> Result<Value>,
    attempt: impl Fn(Value) -> Result<std::result::Result<Borrow, Misfit>>,
) -> Result<std::result::Result<Borrow, Misfit>> {
    match attempt(convert(false)?)? {
        Err(_) => attempt(convert(true)?),
        fitting => Ok(fitting),
    }
}
