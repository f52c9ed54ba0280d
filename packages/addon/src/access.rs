//! [`with`]: the one way from a guard to a Rust reference.

use crate::binding::Result;
use crate::host::{self, Session};

/// Gives a closure the elements of one or more guards.
///
/// Pass `&guard` to read and `&mut guard` to write, or a tuple, `Option` or `Vec` of those. The
/// closure gets [`Elements`](crate::Elements) and [`ElementsMut`](crate::ElementsMut) in the same
/// arrangement.
///
/// JavaScript can transfer or shrink a buffer whenever it runs, so it must not run while a
/// reference exists. The closure must be `Send`, which keeps out `Env`, `Function` and the guards
/// themselves, and no reference can leave it. Call JavaScript between two uses of `with`.
///
/// # Errors
///
/// `ERR_BUFFER_DETACHED` if a buffer has been transferred or has shrunk since it was borrowed, and
/// a plain error if the thread that lent it has ended. With wasm-bindgen, also the error of any
/// argument of the same call that was refused. The closure is then not called.
///
/// # Examples
///
/// ```
/// use arrayborrow::{F64, Readonly1, Readwrite1, with};
///
/// fn add(x: Readonly1<F64>, mut y: Readwrite1<F64>) -> napi::Result<()> {
///     with((&x, &mut y), |(x, mut y)| y.as_array_mut().scaled_add(1.0, &x.as_array()))
/// }
/// ```
///
/// The closure cannot call JavaScript:
///
/// ```compile_fail,E0277
/// # use arrayborrow::{F64, Readonly1, with};
/// # use napi::bindgen_prelude::Function;
/// fn first(x: Readonly1<F64>, callback: Function<f64, ()>) -> napi::Result<()> {
///     with(&x, |x| callback.call(x.as_array()[0]))?
/// }
/// ```
pub fn with<G: Guards, R>(
    guards: G,
    work: impl for<'a> FnOnce(G::Elements<'a>) -> R + Send,
) -> Result<R> {
    let session = guards.enter()?;
    // SAFETY: the session's handle scope is open if any guard needs one.
    let found = unsafe { guards.find() }?;
    // SAFETY: every guard has been found in that scope.
    let held = unsafe { guards.hold(found) }?;
    let result = host::while_held(session.as_ref(), held, |held| {
        // SAFETY: the memory stays. In an addon no JavaScript has run since it was measured, and
        // `work` has no way to run any. In a module it is part of a memory that never moves or shrinks.
        // The ledger keeps other borrowers off, and `guards` is exclusive wherever it writes.
        work(unsafe { G::open(held) })
    });
    guards.close()?;
    Ok(result)
}

/// Keeps [`Guards`] to the implementations in this crate.
pub trait Sealed {}

/// What [`with`] takes: a reference to a guard, or a tuple of up to 8, an `Option` or a `Vec`.
pub trait Guards: Sealed {
    /// What the closure gets.
    type Elements<'a>;

    /// The handles of the buffers. A guard cannot keep its own: JavaScript that runs meanwhile may
    /// use the same guard in a scope that closes sooner.
    #[doc(hidden)]
    type Found;

    #[doc(hidden)]
    type Held;

    /// Opens a handle scope, if any of the guards needs JavaScript to find its memory.
    #[doc(hidden)]
    fn enter(&self) -> Result<Option<Session<'_>>>;

    /// Does all that may run JavaScript.
    ///
    /// # Safety
    ///
    /// The session that `enter` gave must be open.
    #[doc(hidden)]
    unsafe fn find(&self) -> Result<Self::Found>;

    /// Takes the addresses. It runs JavaScript only if it fails.
    ///
    /// # Safety
    ///
    /// `find` must have given `found` in a session that is still open.
    #[doc(hidden)]
    unsafe fn hold(&self, found: Self::Found) -> Result<Self::Held>;

    /// # Safety
    ///
    /// The memory must stay where it is, and the guards must stay as they are borrowed, from `hold`
    /// until `held` is dropped.
    #[doc(hidden)]
    unsafe fn open(held: &mut Self::Held) -> Self::Elements<'_>;

    /// Does what is due once no reference is left, such as copying writes back.
    #[doc(hidden)]
    fn close(&self) -> Result<()>;
}

macro_rules! collections {
    ($($collection:ident: $gather:expr;)*) => {$(
        impl<G: Guards> Sealed for $collection<G> {}

        impl<G: Guards> Guards for $collection<G> {
            type Elements<'a> = $collection<G::Elements<'a>>;
            type Found = Vec<G::Found>;
            type Held = Vec<G::Held>;

            fn enter(&self) -> Result<Option<Session<'_>>> {
                self.iter().find_map(|guard| guard.enter().transpose()).transpose()
            }

            unsafe fn find(&self) -> Result<Self::Found> {
                // SAFETY: passed on from the caller.
                self.iter().map(|guard| unsafe { guard.find() }).collect()
            }

            unsafe fn hold(&self, found: Self::Found) -> Result<Self::Held> {
                // SAFETY: passed on from the caller.
                self.iter().zip(found).map(|(guard, found)| unsafe { guard.hold(found) }).collect()
            }

            unsafe fn open(held: &mut Self::Held) -> Self::Elements<'_> {
                // SAFETY: passed on from the caller.
                $gather(&mut held.iter_mut().map(|held| unsafe { G::open(held) }))
            }

            fn close(&self) -> Result<()> {
                self.iter().try_for_each(G::close)
            }
        }
    )*};
}

collections! {
    Option: Iterator::next;
    Vec: Iterator::collect;
}

macro_rules! tuples {
    ($(($($G:ident $at:tt),+))*) => {$(
        impl<$($G: Guards),+> Sealed for ($($G,)+) {}

        impl<$($G: Guards),+> Guards for ($($G,)+) {
            type Elements<'a> = ($($G::Elements<'a>,)+);
            type Found = ($($G::Found,)+);
            type Held = ($($G::Held,)+);

            fn enter(&self) -> Result<Option<Session<'_>>> {
                $(if let Some(session) = self.$at.enter()? {
                    return Ok(Some(session));
                })+
                Ok(None)
            }

            unsafe fn find(&self) -> Result<Self::Found> {
                // SAFETY: passed on from the caller.
                unsafe { Ok(($(self.$at.find()?,)+)) }
            }

            unsafe fn hold(&self, found: Self::Found) -> Result<Self::Held> {
                // SAFETY: passed on from the caller.
                unsafe { Ok(($(self.$at.hold(found.$at)?,)+)) }
            }

            unsafe fn open(held: &mut Self::Held) -> Self::Elements<'_> {
                // SAFETY: passed on from the caller.
                unsafe { ($($G::open(&mut held.$at),)+) }
            }

            fn close(&self) -> Result<()> {
                $(self.$at.close()?;)+
                Ok(())
            }
        }
    )*};
}

tuples! {
    (A 0)
    (A 0, B 1)
    (A 0, B 1, C 2)
    (A 0, B 1, C 2, D 3)
    (A 0, B 1, C 2, D 3, E 4)
    (A 0, B 1, C 2, D 3, E 4, F 5)
    (A 0, B 1, C 2, D 3, E 4, F 5, G 6)
    (A 0, B 1, C 2, D 3, E 4, F 5, G 6, H 7)
}
