//! An addon for the tests. It is compiled apart from the example, so it is also the second addon.

#![allow(missing_docs, reason = "the tests say what each function is for")]

pub mod arrays;
pub mod costs;
pub mod hazards;
#[cfg(feature = "must-not-compile")]
pub mod must_not_compile;
pub mod threads;
