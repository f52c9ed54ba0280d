//! How an element lies in memory: the Rust side of a dtype.

use std::ops::Range;

/// The dtype of an element, or of a member of one.
#[derive(Debug)]
pub enum Layout {
    /// A dtype's name and its size.
    Scalar(&'static str, usize),
    /// The item of an array and its length.
    Array(&'static Layout, usize),
    /// The fields of a struct, by rising offset, and its size.
    Record(&'static [Field], usize),
}

/// One field of a struct.
#[derive(Debug)]
pub struct Field {
    /// The name that JavaScript knows it by.
    pub name: &'static str,
    /// Where it starts, in bytes.
    pub offset: usize,
    /// What it holds.
    pub layout: &'static Layout,
}

impl Layout {
    const fn size(&self) -> usize {
        match *self {
            Self::Scalar(_, size) | Self::Record(_, size) => size,
            Self::Array(item, length) => item.size() * length,
        }
    }

    /// Whether some byte belongs to no field.
    pub(crate) const fn is_padded(&self) -> bool {
        match *self {
            Self::Scalar(..) => false,
            Self::Array(item, length) => length > 0 && item.is_padded(),
            Self::Record(fields, size) => {
                let (mut at, mut filled) = (0, 0);
                while at < fields.len() {
                    if fields[at].layout.is_padded() {
                        return true;
                    }
                    filled += fields[at].layout.size();
                    at += 1;
                }
                filled < size
            }
        }
    }

    /// The bytes that belong to no field.
    pub(crate) fn padding(&self) -> Vec<Range<usize>> {
        let mut gaps = Vec::new();
        self.find_padding(0, &mut gaps);
        gaps
    }

    fn find_padding(&self, start: usize, gaps: &mut Vec<Range<usize>>) {
        match *self {
            Self::Array(item, length) if item.is_padded() => {
                (0..length).for_each(|at| item.find_padding(start + at * item.size(), gaps));
            }
            Self::Record(fields, size) => {
                let mut end = start;
                for field in fields {
                    let offset = start + field.offset;
                    gaps.extend((end < offset).then_some(end..offset));
                    field.layout.find_padding(offset, gaps);
                    end = offset + field.layout.size();
                }
                gaps.extend((end < start + size).then_some(end..start + size));
            }
            _ => {}
        }
    }

    /// The spec that core's `dtype()` takes, as JSON.
    pub(crate) fn spec(&self) -> String {
        match *self {
            Self::Scalar(name, _) => quoted(name),
            Self::Array(item, length) => format!("[{},{length}]", item.spec()),
            Self::Record(fields, size) => {
                let list = |part: fn(&Field) -> String| {
                    fields.iter().map(part).collect::<Vec<_>>().join(",")
                };
                format!(
                    r#"{{"names":[{}],"formats":[{}],"offsets":[{}],"itemsize":{size},"aligned":{}}}"#,
                    list(|field| quoted(field.name)),
                    list(|field| field.layout.spec()),
                    list(|field| field.offset.to_string()),
                    self.natural_alignment().is_some(),
                )
            }
        }
    }

    /// The alignment that core gives this layout under `align: true`, if it accepts it.
    fn natural_alignment(&self) -> Option<usize> {
        match *self {
            Self::Scalar(name, size) if name.starts_with("complex") => Some(size / 2),
            Self::Scalar(_, size) => Some(size),
            Self::Array(item, _) => item.natural_alignment(),
            Self::Record(fields, size) => fields
                .iter()
                .try_fold(1, |most: usize, field| {
                    let step = field.layout.natural_alignment()?;
                    field.offset.is_multiple_of(step).then_some(most.max(step))
                })
                .filter(|&step| size.is_multiple_of(step)),
        }
    }
}

fn quoted(text: &str) -> String {
    let escaped = text.chars().map(|letter| match letter {
        '"' | '\\' | ..' ' => format!("\\u{:04x}", u32::from(letter)),
        _ => letter.to_string(),
    });
    format!("\"{}\"", escaped.collect::<String>())
}

#[cfg(test)]
mod tests {
    use crate::Record;
    use crate::element::Member;

    #[derive(Clone, Copy, Record)]
    #[repr(C)]
    #[record(skip_typescript)]
    struct Tagged {
        tag: u8,
        value: f32,
        last: u16,
    }

    #[derive(Clone, Copy, Record)]
    #[repr(C)]
    #[record(skip_typescript)]
    struct Pair {
        #[record(name = "a \"b\"\n")]
        first: u8,
        r#type: [Tagged; 2],
    }

    #[derive(Clone, Copy, Record)]
    #[repr(C, packed)]
    #[record(skip_typescript)]
    struct Packed {
        tag: u8,
        values: [[f64; 2]; 3],
    }

    #[test]
    fn padding_is_found_between_fields_after_them_and_inside_arrays() {
        assert_eq!(Tagged::LAYOUT.padding(), [1..4, 10..12]);
        assert_eq!(Pair::LAYOUT.padding(), [1..4, 5..8, 14..16, 17..20, 26..28]);
        assert!(Pair::LAYOUT.is_padded());
        assert!(!Packed::LAYOUT.is_padded());
    }

    #[test]
    fn a_packed_struct_is_not_described_as_aligned() {
        assert_eq!(
            Packed::LAYOUT.spec(),
            r#"{"names":["tag","values"],"formats":["uint8",[["float64",2],3]],"offsets":[0,1],"itemsize":49,"aligned":false}"#
        );
    }

    #[test]
    fn names_are_escaped_and_raw_identifiers_lose_their_prefix() {
        let start = r#"{"names":["a \u0022b\u0022\u000a","type"]"#;
        assert!(Pair::LAYOUT.spec().starts_with(start));
    }
}
