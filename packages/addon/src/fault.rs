//! The errors that the crate asks core to make.

/// Which of core's error classes to use.
#[derive(Clone, Copy)]
pub(crate) enum Fault {
    Layout,
    Limit,
    #[cfg_attr(
        target_arch = "wasm32",
        allow(dead_code, reason = "core notices this itself there")
    )]
    Detached,
}

impl Fault {
    pub(crate) fn code(self) -> &'static str {
        match self {
            Self::Layout => "ERR_LAYOUT",
            Self::Limit => "ERR_LIMIT",
            Self::Detached => "ERR_BUFFER_DETACHED",
        }
    }
}
