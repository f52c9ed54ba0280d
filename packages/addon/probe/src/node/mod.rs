//! What is compiled only for napi-rs.

pub mod conversions;
pub mod costs;
pub mod hazards;
#[cfg(feature = "must-not-compile")]
pub mod must_not_compile;
pub mod threads;
