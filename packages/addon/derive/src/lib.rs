//! The `Record` derive macro. Use it through the `arrayborrow` crate, which documents it.

mod parse;
mod typescript;

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{DeriveInput, parse_macro_input};

use crate::parse::{Field, Record};

#[allow(
    missing_docs,
    reason = "rustdoc would add them to those of the re-export"
)]
#[proc_macro_derive(Record, attributes(record))]
pub fn derive_record(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    let input = parse_macro_input!(input as DeriveInput);
    let code = Record::parse(&input).map(|record| expand(&record));
    code.unwrap_or_else(syn::Error::into_compile_error).into()
}

fn expand(record: &Record) -> TokenStream {
    let ident = record.ident;
    let fields = record.fields.iter().map(|Field { ident, name, ty }| {
        let layout = quote_spanned!(ty.span()=> <#ty as ::arrayborrow::__derive::Member>::LAYOUT);
        quote! {
            ::arrayborrow::__derive::Field {
                name: #name,
                offset: ::core::mem::offset_of!(Self, #ident),
                layout: #layout,
            }
        }
    });
    let declaration = record.typescript.then(|| typescript::declare(record));
    // The impl is sound because every field is a `Member`, so any bytes are valid, and because the
    // offsets and the size come from the compiler. `repr(C)` keeps the offsets in order.
    quote! {
        #[automatically_derived]
        unsafe impl ::arrayborrow::__derive::Member for #ident {
            const LAYOUT: &'static ::arrayborrow::__derive::Layout =
                &::arrayborrow::__derive::Layout::Record(
                    &[#(#fields),*],
                    ::core::mem::size_of::<Self>(),
                );
        }

        #[automatically_derived]
        impl ::arrayborrow::Element for #ident {}

        #declaration
    }
}
