//! Makes the guards types that wasm-bindgen can convert to, alone and in an `Option` or a `Vec`.

macro_rules! argument {
    ($type:ident, $access:expr) => {
        const _: () = {
            use wasm_bindgen::JsValue;
            use wasm_bindgen::convert::{FromWasmAbi, OptionFromWasmAbi, VectorFromWasmAbi};
            use wasm_bindgen::describe::{VECTOR, WasmDescribe, WasmDescribeVector, inform};

            $crate::wasm::type_name!($type);

            impl<T: Element, D: Dimension> FromWasmAbi for $type<T, D> {
                type Abi = <JsValue as FromWasmAbi>::Abi;

                unsafe fn from_abi(abi: Self::Abi) -> Self {
                    // SAFETY: the type is described as a JavaScript value, so the glue passes one.
                    let value = unsafe { JsValue::from_abi(abi) };
                    Self(AddonBorrow::take(value, $access))
                }
            }

            impl<T: Element, D: Dimension> OptionFromWasmAbi for $type<T, D> {
                fn is_none(abi: &Self::Abi) -> bool {
                    // As for the types that wasm-bindgen imports.
                    *abi == 0
                }
            }

            impl<T: Element, D: Dimension> WasmDescribeVector for $type<T, D> {
                fn describe_vector() {
                    inform(VECTOR);
                    Self::describe();
                }
            }

            impl<T: Element, D: Dimension> VectorFromWasmAbi for $type<T, D> {
                type Abi = <JsValue as VectorFromWasmAbi>::Abi;

                unsafe fn vector_from_abi(abi: Self::Abi) -> Box<[Self]> {
                    // SAFETY: the type is described as a list of JavaScript values.
                    let values = unsafe { JsValue::vector_from_abi(abi) }.into_iter();
                    values
                        .map(|value| Self(AddonBorrow::take(value, $access)))
                        .collect()
                }
            }
        };
    };
}

pub(crate) use argument;
