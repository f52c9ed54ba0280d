//! Reads a struct, and refuses one whose layout JavaScript could not rely on.

use syn::ext::IdentExt;
use syn::meta::ParseNestedMeta;
use syn::punctuated::Punctuated;
use syn::{Attribute, Data, DeriveInput, Error, Fields, Ident, LitStr, Meta, Result, Token, Type};

pub(crate) struct Record<'a> {
    pub(crate) ident: &'a Ident,
    pub(crate) fields: Vec<Field<'a>>,
    pub(crate) typescript: bool,
}

pub(crate) struct Field<'a> {
    pub(crate) ident: &'a Ident,
    /// The name in the dtype.
    pub(crate) name: String,
    pub(crate) ty: &'a Type,
}

fn is_repr_c(attributes: &[Attribute]) -> bool {
    let reprs = attributes
        .iter()
        .filter(|each| each.path().is_ident("repr"));
    reprs
        .filter_map(|repr| {
            repr.parse_args_with(Punctuated::<Meta, Token![,]>::parse_terminated)
                .ok()
        })
        .flatten()
        .any(|hint| hint.path().is_ident("C"))
}

/// Reads the one option that `#[record(...)]` may have in this place.
fn option(
    attributes: &[Attribute],
    key: &str,
    mut read: impl FnMut(ParseNestedMeta) -> Result<()>,
) -> Result<()> {
    let mut ours = attributes
        .iter()
        .filter(|each| each.path().is_ident("record"));
    ours.try_for_each(|attribute| {
        attribute.parse_nested_meta(|meta| {
            if !meta.path.is_ident(key) {
                return Err(meta.error(format!("the only option here is `{key}`")));
            }
            read(meta)
        })
    })
}

impl<'a> Record<'a> {
    pub(crate) fn parse(input: &'a DeriveInput) -> Result<Self> {
        let refuse = |message| Err(Error::new_spanned(&input.ident, message));
        let members = match &input.data {
            Data::Struct(data) if matches!(data.fields, Fields::Named(_)) => &data.fields,
            _ => return refuse("a record must be a struct with named fields"),
        };
        if members.is_empty() {
            return refuse("a record needs at least one field");
        }
        if !input.generics.params.is_empty() {
            return refuse("a record cannot be generic");
        }
        if !is_repr_c(&input.attrs) {
            return refuse("a record needs #[repr(C)], or Rust may reorder its fields");
        }
        let mut record = Self {
            ident: &input.ident,
            fields: Vec::new(),
            typescript: true,
        };
        option(&input.attrs, "skip_typescript", |_| {
            record.typescript = false;
            Ok(())
        })?;
        for member in members {
            let ident = member.ident.as_ref().expect("the fields are named");
            let mut name = ident.unraw().to_string();
            option(&member.attrs, "name", |meta| {
                name = meta.value()?.parse::<LitStr>()?.value();
                Ok(())
            })?;
            if record.fields.iter().any(|field| field.name == name) {
                return Err(Error::new_spanned(
                    ident,
                    format!("two fields are named {name:?}"),
                ));
            }
            let ty = &member.ty;
            record.fields.push(Field { ident, name, ty });
        }
        Ok(record)
    }
}
