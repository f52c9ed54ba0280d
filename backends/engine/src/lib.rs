//! The Rust half of arrayborrow's backends. It works on numbers and bytes and knows nothing of
//! JavaScript.

pub mod kernels;
pub mod packed;
pub mod solver;
