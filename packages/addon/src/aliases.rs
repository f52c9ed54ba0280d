//! A name for each type at each rank.

use crate::{ArrayLike, Readonly, Readwrite, View};

/// Takes each type with its aliases for ranks 1 to 6 and for any rank.
macro_rules! aliases {
    ($($type:ident: $($alias:ident)*;)*) => {$(
        $crate::aliases::aliases!(
            $type [$($alias)*]
            [Ix1 "rank 1" Ix2 "rank 2" Ix3 "rank 3" Ix4 "rank 4" Ix5 "rank 5" Ix6 "rank 6" IxDyn "any rank"]
        );
    )*};
    ($type:ident [$($alias:ident)*] [$($dim:ident $rank:literal)*]) => {$(
        #[doc = concat!("[`", stringify!($type), "`] of ", $rank, ".")]
        pub type $alias<T> = $type<T, ndarray::$dim>;
    )*};
}

pub(crate) use aliases;

aliases! {
    Readonly: Readonly1 Readonly2 Readonly3 Readonly4 Readonly5 Readonly6 ReadonlyDyn;
    Readwrite: Readwrite1 Readwrite2 Readwrite3 Readwrite4 Readwrite5 Readwrite6 ReadwriteDyn;
    ArrayLike: ArrayLike1 ArrayLike2 ArrayLike3 ArrayLike4 ArrayLike5 ArrayLike6 ArrayLikeDyn;
    View: View1 View2 View3 View4 View5 View6 ViewDyn;
}
