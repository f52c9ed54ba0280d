//! More lines that must be errors, marked as in the crate's other file of this name.

use arrayborrow::*;
use napi::Env;
use napi::bindgen_prelude::{Function, FunctionRef, Object};

pub fn calling_back_inside_with(x: Readonly1<F64>, callback: Function<(), ()>) {
    let _ = x.with(|_| callback.call(())); //~ E0277
}

pub fn a_getter_inside_with(x: Readonly1<F64>, object: Object) {
    let _ = x.with(|_| object.get::<f64>("a")); //~ E0277
}

pub fn an_env_inside_with(x: Readonly1<F64>, env: Env, callback: FunctionRef<(), ()>) {
    let _ = x.with(|_| callback.borrow_back(&env).is_ok()); //~ E0277
}

pub fn a_local_guard_in_a_future(x: Readwrite1<F64>) {
    napi::bindgen_prelude::spawn(async move { drop(x) }); //~ cannot be sent between threads safely
}

pub fn use_after_release(x: SendReadonly1<F64>) {
    drop(x.release());
    x.len(); //~ E0382
}

pub fn keeping_a_slice_of_a_send_guard(x: SendReadonly1<F64>) {
    let mut kept = None;
    let _ = x.with(|x| kept = x.as_slice()); //~ E0521
}
