//! Has napi-rs declare a record's dtype under the struct's name, which is how it appears in the
//! declarations of the functions that take it.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::{Expr, ExprLit, GenericArgument, Lit, PathArguments, Type};

use crate::parse::Record;

/// The type of a field in the terms of core's `addon-header.d.ts`.
fn type_of(ty: &Type, mut shape: Vec<String>) -> String {
    let base = match ty {
        Type::Group(group) => return type_of(&group.elem, shape),
        Type::Paren(paren) => return type_of(&paren.elem, shape),
        Type::Array(array) => {
            shape.push(match &array.len {
                Expr::Lit(ExprLit {
                    lit: Lit::Int(length),
                    ..
                }) => length.base10_digits().into(),
                _ => "number".into(),
            });
            return type_of(&array.elem, shape);
        }
        Type::Path(path) => path.path.segments.last().map(name_of),
        _ => None,
    };
    let base = base.unwrap_or_else(|| "never".into());
    if shape.is_empty() {
        return base;
    }
    format!("[{base}, [{}]]", shape.join(", "))
}

fn name_of(segment: &syn::PathSegment) -> String {
    let name = segment.ident.to_string();
    if let PathArguments::AngleBracketed(generics) = &segment.arguments
        && let Some(GenericArgument::Type(part)) = generics.args.first()
    {
        return format!("{name}<{}>", type_of(part, Vec::new()));
    }
    let is_primitive = name
        .strip_prefix(['i', 'u', 'f'])
        .is_some_and(|bits| bits.parse::<u8>().is_ok());
    if is_primitive {
        name.to_uppercase()
    } else {
        name
    }
}

/// A stand-in `#[napi(object)]` that converts neither way, so that only its declaration is left.
pub(crate) fn declare(record: &Record) -> TokenStream {
    let name = record.ident.to_string();
    let (module, stand_in) = (
        format_ident!("__dtype_of_{}", record.ident),
        format_ident!("{}DType", record.ident),
    );
    let doc = format!(" The dtype of the Rust struct `{name}`.");
    let fields = record.fields.iter().enumerate().map(|(at, field)| {
        let (ident, name) = (format_ident!("field_{at}"), &field.name);
        let ty = type_of(field.ty, Vec::new());
        quote!(#[napi(js_name = #name, ts_type = #ty)] pub #ident: u8)
    });
    quote! {
        // wasm-bindgen's declarations spell the dtype out, and need no name for it.
        #[cfg(not(all(target_arch = "wasm32", target_os = "unknown")))]
        #[allow(dead_code, missing_docs, non_snake_case)]
        mod #module {
            use ::napi_derive::napi;

            #[doc = #doc]
            #[napi(object, js_name = #name, object_from_js = false, object_to_js = false)]
            pub struct #stand_in { #(#fields),* }
        }
    }
}
