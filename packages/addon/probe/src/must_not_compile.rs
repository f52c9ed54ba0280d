//! Each line that ends in `//~` must be an error with that code or text, and no other line may be.

use arrayborrow::binding::Result;
use arrayborrow::*;

pub fn another_guard_inside_with(x: Readonly1<F64>, y: Readonly1<F64>) {
    let _ = x.with(|_| y.len()); //~ E0277
}

pub fn returning_a_view(x: Readonly1<F64>) {
    let _ = x.with(|x| x.as_array()); //~ lifetime may not live long enough
}

pub fn keeping_a_slice(x: Readonly1<F64>) {
    let mut kept = None;
    let _ = x.with(|x| kept = x.as_slice()); //~ E0521
}

pub fn a_view_on_an_unscoped_thread(x: Readonly1<F64>) {
    let _ = x.with(|x| std::thread::spawn(move || x.as_array().sum())); //~ E0521
}

pub fn sending_a_local_guard(x: Readonly1<F64>) {
    std::thread::spawn(move || x.len()); //~ E0277
}

pub fn writing_through_a_read_guard(mut x: Readonly1<F64>) {
    let _ = with(&mut x, |_| ()); //~ E0277
}

pub fn writing_through_a_shared_reference(x: Readwrite1<F64>) {
    let _ = with(&x, |mut x| x.as_array_mut().fill(0.0)); //~ E0599
}

pub fn one_guard_twice(mut x: Readwrite1<F64>) {
    let _ = with((&x, &mut x), |_| ()); //~ E0502
}

pub fn two_mutable_views(mut x: Readwrite1<F64>) -> Result<()> {
    x.with_mut(|mut x| {
        let mut first = x.as_array_mut();
        x.as_array_mut().fill(0.0); //~ E0499
        first.fill(1.0);
    })
}

pub fn a_plain_bool(_: Readonly1<bool>) {} //~ E0277

#[derive(Clone, Copy, Record)]
#[repr(C)]
#[record(skip_typescript)]
pub struct WithReference {
    text: &'static str, //~ E0277
}

#[derive(Clone, Copy, Record)]
pub struct Reordered(u8, u16); //~ named fields

#[rustfmt::skip]
#[derive(Clone, Copy, Record)]
pub struct WithoutRepr { a: u8 } //~ needs #[repr(C)]

#[rustfmt::skip]
#[derive(Clone, Copy, Record)]
#[repr(C)]
pub struct Generic<T> { a: T } //~ cannot be generic

#[derive(Clone, Copy, Record)]
#[repr(C)]
pub struct Twice {
    #[record(name = "b")]
    a: u8,
    b: u8, //~ two fields are named
}
