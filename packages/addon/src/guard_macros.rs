//! What the guard types have in common, written once.

/// Tells napi-rs the name of a type that crosses the boundary as an object.
macro_rules! type_name {
    ($type:ident) => {
        impl<T, D> napi::bindgen_prelude::TypeName for $type<T, D>
        where
            T: $crate::Element,
            D: ndarray::Dimension,
        {
            fn type_name() -> &'static str {
                stringify!($type)
            }

            fn value_type() -> napi::ValueType {
                napi::ValueType::Object
            }
        }
    };
}

/// Makes a guard an argument type, and gives it the methods that read. Its field is a [`Source`].
macro_rules! guard {
    ($type:ident, |$env:ident, $value:ident| $take:expr) => {
        $crate::guard_macros::type_name!($type);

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
                $env: napi::sys::napi_env,
                $value: napi::sys::napi_value,
            ) -> napi::Result<Self> {
                // SAFETY: napi-rs passes a live handle, on its environment's thread.
                unsafe { $take }.map(Self)
            }
        }

        impl<T: Element, D: Dimension> $type<T, D> {
            /// The length of each axis.
            pub fn shape(&self) -> &[usize] {
                self.0.dim().slice()
            }

            /// The shape in the form that `ndarray`'s constructors take.
            pub fn raw_dim(&self) -> D {
                self.0.dim().clone()
            }

            /// The number of axes.
            pub fn ndim(&self) -> usize {
                self.0.dim().ndim()
            }

            /// The number of elements.
            pub fn len(&self) -> usize {
                self.0.dim().size()
            }

            /// Whether there are no elements.
            pub fn is_empty(&self) -> bool {
                self.len() == 0
            }

            /// Gives a closure the elements to read.
            ///
            /// # Errors
            ///
            /// As [`with`](crate::with), which also takes several guards at once.
            pub fn with<R>(
                &self,
                work: impl FnOnce($crate::Elements<'_, T, D>) -> R + Send,
            ) -> napi::Result<R> {
                $crate::with(self, work)
            }

            /// A copy of one element, or `None` if the index is out of bounds. Each call finds the
            /// memory anew, so a loop that calls no JavaScript is much faster inside `with`.
            ///
            /// # Errors
            ///
            /// As [`with`](crate::with).
            pub fn get(&self, index: impl ndarray::NdIndex<D> + Send) -> napi::Result<Option<T>> {
                self.with(|elements| elements.get(index).copied())
            }
        }

        impl<T: Element, D: Dimension> std::fmt::Debug for $type<T, D> {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                let mut fields = f.debug_struct(stringify!($type));
                fields.field("shape", &self.shape()).finish_non_exhaustive()
            }
        }

        impl<T: Element, D: Dimension> $crate::access::Sealed for &$type<T, D> {}

        impl<T: Element, D: Dimension> $crate::Guards for &$type<T, D> {
            type Elements<'a> = $crate::Elements<'a, T, D>;
            type Held = $crate::elements::Held<T, D>;

            $crate::guard_macros::steps!(false);
        }
    };
}

/// Lets a guard be written through.
macro_rules! write_guard {
    ($type:ident) => {
        impl<T: Element, D: Dimension> $type<T, D> {
            /// Gives a closure the elements to read and write.
            ///
            /// # Errors
            ///
            /// As [`with`](crate::with), which also takes several guards at once.
            pub fn with_mut<R>(
                &mut self,
                work: impl FnOnce($crate::ElementsMut<'_, T, D>) -> R + Send,
            ) -> napi::Result<R> {
                $crate::with(self, work)
            }
        }

        impl<T: Element, D: Dimension> $crate::access::Sealed for &mut $type<T, D> {}

        impl<T: Element, D: Dimension> $crate::Guards for &mut $type<T, D> {
            type Elements<'a> = $crate::ElementsMut<'a, T, D>;
            type Held = $crate::elements::HeldMut<T, D>;

            $crate::guard_macros::steps!(true);
        }
    };
}

/// The steps of `Guards`, in terms of the field's [`Source`].
macro_rules! steps {
    ($writing:literal) => {
        type Found = napi::sys::napi_value;

        fn enter(&self) -> napi::Result<Option<$crate::env_state::Session<'_>>> {
            self.0.enter()
        }

        unsafe fn find(&self) -> napi::Result<Self::Found> {
            // SAFETY: passed on from the caller.
            unsafe { self.0.find($writing) }
        }

        unsafe fn hold(&self, buffer: Self::Found) -> napi::Result<Self::Held> {
            // SAFETY: passed on from the caller. A guard that writes was parsed for writing.
            unsafe {
                let (geometry, base, pass) = self.0.locate(buffer, $writing)?;
                Ok(Self::Held::new(geometry, base, pass))
            }
        }

        unsafe fn open(held: &mut Self::Held) -> Self::Elements<'_> {
            // SAFETY: passed on from the caller.
            unsafe { held.open() }
        }
    };
}

pub(crate) use {guard, steps, type_name, write_guard};

use napi::sys::napi_value;

use crate::env_state::{Pass, Session};
use crate::geometry::Geometry;

/// Where elements lie, the start of their memory, and what keeps it there if anything can.
pub(crate) type Place<'a, T, D> = (&'a Geometry<T, D>, *mut u8, Option<Pass>);

/// The inside of a guard. The steps and their conditions are those of [`Guards`](crate::Guards).
pub(crate) trait Source<T, D> {
    fn dim(&self) -> &D;

    fn enter(&self) -> napi::Result<Option<Session<'_>>> {
        Ok(None)
    }

    /// The handle of the buffer, or null if `locate` needs none.
    unsafe fn find(&self, _writing: bool) -> napi::Result<napi_value> {
        Ok(std::ptr::null_mut())
    }

    unsafe fn locate(&self, buffer: napi_value, writing: bool) -> napi::Result<Place<'_, T, D>>;
}
