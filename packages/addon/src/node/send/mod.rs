//! The guards that may go to other threads.

mod release;
mod stable;

use napi::{Env, Result};
use ndarray::Dimension;

pub use self::release::Release;
use self::release::SendBorrow;
use crate::aliases::aliases;
use crate::element::Element;
use crate::guard_macros::{guard, write_guard};
use crate::guards::{ArrayLike, Readonly, Readwrite};
use crate::node::argument;
use crate::node::borrow::AddonBorrow;
use crate::source::{Access, Source};

/// A [`Readonly`](crate::Readonly) for an `AsyncTask`, an `async fn` or a thread. It keeps the
/// borrow until it is dropped, on any thread.
///
/// A `SharedArrayBuffer` can be neither transferred nor shrunk, so it is used in place. Nothing can
/// hold other memory still while JavaScript runs, so its elements are copied when the guard is made.
///
/// ```
/// use arrayborrow::{F64, SendReadonly1};
///
/// async fn total(x: SendReadonly1<F64>) -> napi::Result<f64> {
///     let sum = x.with(|x| x.as_array().sum())?;
///     x.release().await?;
///     Ok(sum)
/// }
/// ```
pub struct SendReadonly<T: Element, D: Dimension>(SendBorrow<T, D>);

/// A [`Readwrite`](crate::Readwrite) for an `AsyncTask`, an `async fn` or a thread. It keeps the
/// borrow until it is dropped, on any thread.
///
/// It copies when a [`SendReadonly`] does. What is written to a copy goes back to the buffer, on the
/// JavaScript thread, just before the borrow ends. If the buffer is gone by then,
/// [`write_back`](Self::write_back) and [`release`](Self::release) fail, and a plain drop gives the
/// process warning `ARRAYBORROW_WRITE_LOST`.
///
/// A guard cannot tell that its task has failed, so the writes go back even then, unless the task
/// calls [`discard_writes`](Self::discard_writes).
pub struct SendReadwrite<T: Element, D: Dimension>(SendBorrow<T, D>);

macro_rules! send_guards {
    ($($type:ident: $access:expr,)*) => {$(
        guard!($type);
        argument!($type, $access, Self::new);

        impl<T: Element, D: Dimension> $type<T, D> {
            fn new(borrow: AddonBorrow<T, D>) -> Result<Self> {
                SendBorrow::new(borrow, $access == Access::Write).map(Self)
            }

            /// Whether the guard works on a copy, as it does unless the memory is shared.
            pub fn is_copy(&self) -> bool {
                self.0.stable().is_copy()
            }

            /// Ends the borrow, as dropping does, and tells when the JavaScript thread has done so.
            ///
            /// Dropping a guard on another thread only asks for that. End an `async fn` by awaiting
            /// this, and its promise is certain to settle afterwards. An `AsyncTask` has no need of
            /// it, since it is dropped on the JavaScript thread.
            ///
            /// # Errors
            ///
            /// The future gives `ERR_BUFFER_DETACHED` if there were writes to copy back and the
            /// buffer is gone. The borrow has ended even then.
            pub fn release(self) -> Release {
                self.0.release()
            }
        }
    )*};
}

send_guards! {
    SendReadonly: Access::Read,
    SendReadwrite: Access::Write,
}

write_guard!(SendReadwrite);

impl<T: Element, D: Dimension> SendReadwrite<T, D> {
    /// Copies what has been written back to the buffer now, and keeps the borrow. Call it in the
    /// `resolve` of an `AsyncTask`, so that a lost buffer rejects the promise. The `Env` shows that
    /// this is the JavaScript thread.
    ///
    /// # Errors
    ///
    /// `ERR_BUFFER_DETACHED` if the buffer has been transferred or has shrunk. On any thread but the
    /// one that lent the array it is a plain error, and the writes still go back when the borrow ends.
    pub fn write_back(&mut self, _: &Env) -> Result<()> {
        self.0.stable_mut().write_back()
    }

    /// Keeps the copy from going back to the buffer, now and later. Call it in the `reject` of an
    /// `AsyncTask`, so that a task that fails half-way changes no data.
    ///
    /// Shared memory is written in place, so there it undoes nothing: see [`is_copy`](Self::is_copy).
    pub fn discard_writes(&mut self) {
        self.0.stable_mut().discard_writes();
    }
}

macro_rules! into_send {
    ($($type:ident => $send:ident,)*) => {$(
        impl<T: Element, D: Dimension> $type<T, D> {
            #[doc = concat!("Turns the guard into a [`", stringify!($send), "`], with no gap in the borrow.")]
            ///
            /// # Errors
            ///
            /// As [`with`](crate::with), and `ERR_LIMIT` if there is no room for a copy.
            pub fn into_send(self) -> Result<$send<T, D>> {
                $send::new(self.0)
            }
        }
    )*};
}

into_send! {
    Readonly => SendReadonly,
    Readwrite => SendReadwrite,
    ArrayLike => SendReadonly,
}

aliases! {
    SendReadonly: SendReadonly1 SendReadonly2 SendReadonly3 SendReadonly4 SendReadonly5 SendReadonly6 SendReadonlyDyn;
    SendReadwrite: SendReadwrite1 SendReadwrite2 SendReadwrite3 SendReadwrite4 SendReadwrite5 SendReadwrite6 SendReadwriteDyn;
}
