//! Finds core's interface on `globalThis`.

use std::ptr::null_mut;

use napi::bindgen_prelude::{Function, JsObjectValue, Object, Unknown};
use napi::{Env, Error, JsValue, Result, ValueType, check_status, sys};

use super::interface::{MEMBERS, VERSION};

const NOT_LOADED: &str = "This addon borrows its arrays through @arrayborrow/core, which this \
    thread has not loaded. Install that package and add `import '@arrayborrow/core'` before the \
    first call, in each worker too. A copy loaded in a vm context does not count.";

fn too_old(found: &str) -> Error {
    Error::from_reason(format!(
        "This addon needs version {VERSION} of the addon interface of @arrayborrow/core, but the \
         copy that is loaded has {found}. Update @arrayborrow/core, and if it is bundled, bundle \
         it for Node."
    ))
}

/// The object under `Symbol.for(key)` on `globalThis`.
fn global_object<'env>(env: &'env Env, key: &str) -> Result<Option<Object<'env>>> {
    let global = env.get_global()?;
    let symbols: Object = global.get_named_property_unchecked("Symbol")?;
    let symbol_for: Function<&str, Unknown> = symbols.get_named_property("for")?;
    let value: Unknown = global.get_property_unchecked(symbol_for.call(key)?)?;
    let is_object = value.get_type()? == ValueType::Object;
    Ok(is_object.then(|| Object::from_raw(env.raw(), value.raw())))
}

/// References to the members of the interface.
///
/// # Safety
///
/// `env` must be live and of this thread, with a handle scope open.
pub(super) unsafe fn members(env: sys::napi_env) -> Result<Vec<sys::napi_ref>> {
    let wrapped = Env::from_raw(env);
    let Some(interface) = global_object(&wrapped, "arrayborrow.addon")? else {
        return Err(match global_object(&wrapped, "arrayborrow.ledger")? {
            Some(_) => too_old("none"),
            None => Error::from_reason(NOT_LOADED),
        });
    };
    let version: u32 = interface.get_named_property("version")?;
    if version < VERSION {
        return Err(too_old(&format!("version {version}")));
    }
    let pin = |name: &&str| {
        let member: Unknown = interface.get_named_property_unchecked(name)?;
        let mut reference = null_mut();
        // SAFETY: `member` is a live handle of `env`.
        check_status!(unsafe { sys::napi_create_reference(env, member.raw(), 1, &mut reference) })?;
        Ok(reference)
    };
    MEMBERS.iter().map(pin).collect()
}
