//! What the guard types have in common, written once.

/// Gives a guard the methods that read. Its field is a [`Source`](crate::source::Source).
macro_rules! guard {
    ($type:ident) => {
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
            ) -> $crate::binding::Result<R> {
                $crate::with(self, work)
            }

            /// A copy of one element, or `None` if the index is out of bounds. Each call finds the
            /// memory anew, so a loop that calls no JavaScript is much faster inside `with`.
            ///
            /// # Errors
            ///
            /// As [`with`](crate::with).
            pub fn get(
                &self,
                index: impl ndarray::NdIndex<D> + Send,
            ) -> $crate::binding::Result<Option<T>> {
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
            ) -> $crate::binding::Result<R> {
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

/// The steps of `Guards`, in terms of the field's `Source`.
macro_rules! steps {
    ($writing:literal) => {
        type Found = $crate::host::Found;

        fn enter(&self) -> $crate::binding::Result<Option<$crate::host::Session<'_>>> {
            self.0.enter()
        }

        unsafe fn find(&self) -> $crate::binding::Result<Self::Found> {
            // SAFETY: passed on from the caller.
            unsafe { self.0.find($writing) }
        }

        unsafe fn hold(&self, buffer: Self::Found) -> $crate::binding::Result<Self::Held> {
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

        fn close(&self) -> $crate::binding::Result<()> {
            self.0.close($writing)
        }
    };
}

pub(crate) use {guard, steps, write_guard};
