//! The kernels against slow, plain statements of the contract, on every instruction set that this
//! processor has, with and without threads.

mod array;
mod elementwise;
mod guards;
mod nans;
mod reductions;
mod value;
