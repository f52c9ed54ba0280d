//! Makes the guards types that napi-rs can convert to.

/// Tells napi-rs the name of a type that crosses the boundary as an object.
macro_rules! type_name {
    ($type:ident) => {
        impl<T: Element, D: Dimension> napi::bindgen_prelude::TypeName for $type<T, D> {
            fn type_name() -> &'static str {
                stringify!($type)
            }

            fn value_type() -> napi::ValueType {
                napi::ValueType::Object
            }
        }
    };
}

/// `$wrap` makes the guard from its borrow, where the borrow is not simply its field.
macro_rules! argument {
    ($type:ident, $access:expr) => {
        $crate::node::argument!($type, $access, |borrow| Ok(Self(borrow)));
    };
    ($type:ident, $access:expr, $wrap:expr) => {
        $crate::node::type_name!($type);

        // The conversion is the check: it gives core's errors, where this would give napi-rs's.
        impl<T: Element, D: Dimension> napi::bindgen_prelude::ValidateNapiValue for $type<T, D> {
            unsafe fn validate(
                _: napi::sys::napi_env,
                _: napi::sys::napi_value,
            ) -> napi::Result<napi::sys::napi_value> {
                Ok(std::ptr::null_mut())
            }
        }

        impl<T: Element, D: Dimension> napi::bindgen_prelude::FromNapiValue for $type<T, D> {
            unsafe fn from_napi_value(
                env: napi::sys::napi_env,
                value: napi::sys::napi_value,
            ) -> napi::Result<Self> {
                // SAFETY: napi-rs passes a live handle, on its environment's thread.
                unsafe { AddonBorrow::take(env, value, $access) }.and_then($wrap)
            }
        }
    };
}

pub(crate) use {argument, type_name};
