//! A name for each type at each rank.

use ndarray::{Ix1, Ix2, Ix3, Ix4, Ix5, Ix6, IxDyn};

use crate::{ArrayLike, Readonly, Readwrite, SendReadonly, SendReadwrite, View};

macro_rules! aliases {
    ($($dim:ident, $rank:literal: $($alias:ident)*;)*) => {$(
        aliases!($dim, $rank, [$($alias)*], [Readonly Readwrite SendReadonly SendReadwrite ArrayLike View]);
    )*};
    ($dim:ident, $rank:literal, [$($alias:ident)*], [$($type:ident)*]) => {$(
        #[doc = concat!("[`", stringify!($type), "`] of ", $rank, ".")]
        pub type $alias<T> = $type<T, $dim>;
    )*};
}

aliases! {
    Ix1, "rank 1": Readonly1 Readwrite1 SendReadonly1 SendReadwrite1 ArrayLike1 View1;
    Ix2, "rank 2": Readonly2 Readwrite2 SendReadonly2 SendReadwrite2 ArrayLike2 View2;
    Ix3, "rank 3": Readonly3 Readwrite3 SendReadonly3 SendReadwrite3 ArrayLike3 View3;
    Ix4, "rank 4": Readonly4 Readwrite4 SendReadonly4 SendReadwrite4 ArrayLike4 View4;
    Ix5, "rank 5": Readonly5 Readwrite5 SendReadonly5 SendReadwrite5 ArrayLike5 View5;
    Ix6, "rank 6": Readonly6 Readwrite6 SendReadonly6 SendReadwrite6 ArrayLike6 View6;
    IxDyn, "any rank": ReadonlyDyn ReadwriteDyn SendReadonlyDyn SendReadwriteDyn ArrayLikeDyn ViewDyn;
}
