//! Spells the TypeScript type of an argument or a result for wasm-bindgen's declarations.
//!
//! wasm-bindgen learns a type's name by running a function of the module in an interpreter that cannot
//! read the module's data. So each letter has to be a constant in the code. The text is put together
//! at compile time, and then spelled out by a fixed number of statements.

use std::marker::PhantomData;

use ndarray::Dimension;
use wasm_bindgen::describe::{NAMED_EXTERNREF, inform};

use crate::element::Element;
use crate::layout::Layout;

/// The longest text. A record that needs more is declared as any record.
const ROOM: usize = 1024;

pub(crate) struct Text {
    /// Unicode scalar values, and then zeros.
    letters: [u32; ROOM],
    length: usize,
}

impl Text {
    pub(crate) const fn of(text: &str) -> Self {
        let mut made = Self {
            letters: [0; ROOM],
            length: 0,
        };
        made.push(text);
        made
    }

    const fn push_letter(&mut self, letter: u32) {
        if self.length < ROOM {
            self.letters[self.length] = letter;
        }
        self.length += 1;
    }

    const fn push(&mut self, text: &str) {
        let mut bytes = text.as_bytes();
        while let [byte, rest @ ..] = bytes {
            self.push_letter(*byte as u32);
            bytes = rest;
        }
    }

    /// Writes a field's name as a string literal.
    const fn push_quoted(&mut self, name: &str) {
        let (bytes, mut at) = (name.as_bytes(), 0);
        self.push("'");
        while at < bytes.len() {
            // In UTF-8, the leading ones of a first byte count the bytes of its letter.
            let ones = bytes[at].leading_ones();
            let mut letter = (bytes[at] & (0x7f >> ones)) as u32;
            at += 1;
            while at < bytes.len() && bytes[at].leading_ones() == 1 {
                letter = letter << 6 | (bytes[at] & 0x3f) as u32;
                at += 1;
            }
            // The name also goes into a comment, which `*/` would end.
            if letter < 0x20 || matches!(letter, 0x27 | 0x2a | 0x5c) {
                self.push("\\x");
                self.push_number(letter as usize / 16, 16);
                self.push_number(letter as usize % 16, 16);
            } else {
                self.push_letter(letter);
            }
        }
        self.push("'");
    }

    const fn push_number(&mut self, number: usize, base: usize) {
        if number >= base {
            self.push_number(number / base, base);
        }
        self.push_letter(b"0123456789abcdef"[number % base] as u32);
    }

    /// Writes core's id of a dtype, such as `{ 'position': ['float32', [3]] }`.
    const fn push_dtype(&mut self, layout: &Layout) {
        match *layout {
            Layout::Scalar(name, _) => self.push_quoted(name),
            Layout::Array(..) => {
                let mut base = layout;
                while let Layout::Array(item, _) = *base {
                    base = item;
                }
                self.push("[");
                self.push_dtype(base);
                let (mut level, mut before) = (layout, ", [");
                while let Layout::Array(item, length) = *level {
                    self.push(before);
                    self.push_number(length, 10);
                    (level, before) = (item, ", ");
                }
                self.push("]]");
            }
            Layout::Record(mut fields, _) => {
                self.push("{ ");
                while let [field, rest @ ..] = fields {
                    self.push_quoted(field.name);
                    self.push(": ");
                    self.push_dtype(field.layout);
                    self.push(if rest.is_empty() { " }" } else { "; " });
                    fields = rest;
                }
            }
        }
    }
}

/// A type that stands for a text, which lets the text be a constant of a generic function.
pub(crate) trait Spelling {
    const TEXT: &'static Text;
}

struct DTypeOf<T>(PhantomData<T>);

impl<T: Element> Spelling for DTypeOf<T> {
    const TEXT: &'static Text = &{
        let mut text = Text::of("");
        text.push_dtype(T::LAYOUT);
        if text.length > ROOM {
            Text::of("import('@arrayborrow/core').RecordId")
        } else {
            text
        }
    };
}

struct RankOf<D>(PhantomData<D>);

impl<D: Dimension> Spelling for RankOf<D> {
    const TEXT: &'static Text = &{
        let mut text = Text::of(", ");
        match D::NDIM {
            Some(rank) => text.push_number(rank, 10),
            None => text.push("number"),
        }
        text.push(">");
        text
    };
}

#[inline(always)]
fn spell_letter(letter: u32) {
    if letter != 0 {
        inform(letter);
    }
}

/// Spells four letters for the first `x`, and four times as many for each further one.
macro_rules! spell {
    ($text:ty, $at:expr;) => {
        spell_letter(const { <$text>::TEXT.letters[$at] });
    };
    ($text:ty, $at:expr; x $($more:ident)*) => {
        spell!($text, $at * 4; $($more)*);
        spell!($text, $at * 4 + 1; $($more)*);
        spell!($text, $at * 4 + 2; $($more)*);
        spell!($text, $at * 4 + 3; $($more)*);
    };
}

#[allow(
    clippy::erasing_op,
    clippy::identity_op,
    reason = "the macro counts from 0"
)]
fn spell_short<S: Spelling>() {
    const { assert!(S::TEXT.length <= 64) };
    spell!(S, 0; x x x);
}

#[allow(
    clippy::erasing_op,
    clippy::identity_op,
    reason = "the macro counts from 0"
)]
fn spell_long<S: Spelling>() {
    spell!(S, 0; x x x x x);
}

/// Describes a JavaScript value whose type is `Start`, followed by a dtype and a rank.
pub(crate) fn describe<Start: Spelling, T: Element, D: Dimension>() {
    inform(NAMED_EXTERNREF);
    inform(
        const { (Start::TEXT.length + DTypeOf::<T>::TEXT.length + RankOf::<D>::TEXT.length) as u32 },
    );
    spell_short::<Start>();
    spell_long::<DTypeOf<T>>();
    spell_short::<RankOf<D>>();
}

/// Declares a type as the one of its name in core.
macro_rules! type_name {
    ($type:ident) => {
        const _: () = {
            use $crate::wasm::type_names::{Spelling, Text, describe};

            struct Start;

            impl Spelling for Start {
                const TEXT: &'static Text = &Text::of(concat!(
                    "import('@arrayborrow/core/wasm-bindgen').",
                    stringify!($type),
                    "<"
                ));
            }

            impl<T: Element, D: Dimension> wasm_bindgen::describe::WasmDescribe for $type<T, D> {
                fn describe() {
                    describe::<Start, T, D>();
                }
            }
        };
    };
}

pub(crate) use type_name;
