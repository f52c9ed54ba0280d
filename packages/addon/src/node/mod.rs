//! The binding for napi-rs.

mod argument;
mod borrow;
mod env_state;
mod result;
mod send;

pub use napi::{Error, Result};

pub(crate) use self::argument::{argument, type_name};
pub(crate) use self::borrow::AddonBorrow;
use self::env_state::DeferredReleases;
pub(crate) use self::env_state::{Pass, Session};

/// What only this binding adds to the crate's root.
pub(crate) mod exports {
    pub use super::send::*;
}

/// The handle of a guard's buffer, or null if the guard needs none.
pub(crate) type Found = napi::sys::napi_value;

/// Runs `work`, and holds back until it returns the releases that would run JavaScript.
pub(crate) fn while_held<H, R>(
    session: Option<&Session>,
    held: H,
    work: impl FnOnce(&mut H) -> R,
) -> R {
    let _deferred = session.map(DeferredReleases::begin);
    // Declared last, so that it is done with the memory before the deferred releases run.
    let mut held = held;
    work(&mut held)
}
