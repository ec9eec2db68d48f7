//! The Rust kit: binds a library's algorithms to seqspec.
//!
//! ```
//! let mut adapter = seqspec::Adapter::new("my-lib", "1.0");
//! seqspec::bind!(adapter, sort, |range, compare| range.sort_by(compare)).robust();
//! adapter.serve();
//! ```
#![forbid(unsafe_code)]

mod adapter;
mod adversary;
pub mod arguments;
mod binding;
mod call;
mod comparison;
mod element;
pub mod functions;
mod item;
mod location;
mod panics;
mod recipe;
mod recorder;
mod reply;
pub mod results;
mod scene;
mod session;
pub mod signatures;
mod streams;
mod table;

pub use adapter::Adapter;
pub use binding::Binding;
pub use element::{Element, Key};
pub use streams::{Iter, Output};

#[doc(hidden)]
pub use {binding::Variant, scene::Scene};

/// Offers an algorithm, and returns the [`Binding`], on which options can be set.
///
/// The closure picks its arguments by name from the algorithm's module in [`signatures`]. It
/// captures nothing. After `for` come the element types to compile it for: a list, or every type
/// that is `Ord`, `PartialOrd` or `Copy`.
#[macro_export]
macro_rules! bind {
    ($adapter:expr, $algorithm:ident, $($closure:tt)+) => {
        $crate::bind!($adapter, $algorithm for [$crate::signatures::$algorithm::Usual], $($closure)+)
    };
    ($adapter:expr, $algorithm:ident for Ord, $($closure:tt)+) => {
        $crate::bind!($adapter, $algorithm for [
            $crate::Element, i64, i8, u8, i16, u16, i32, u32, u64, i128, u128, isize, usize,
            bool, char, String
        ], $($closure)+)
    };
    ($adapter:expr, $algorithm:ident for PartialOrd, $($closure:tt)+) => {
        $crate::bind!($adapter, $algorithm for [
            $crate::Element, i64, i8, u8, i16, u16, i32, u32, u64, i128, u128, isize, usize,
            bool, char, String, f32, f64
        ], $($closure)+)
    };
    ($adapter:expr, $algorithm:ident for Copy, $($closure:tt)+) => {
        $crate::bind!($adapter, $algorithm for [
            f64, f32, i64, i8, u8, i16, u16, i32, u32, u64, i128, u128, isize, usize, bool, char
        ], $($closure)+)
    };
    ($adapter:expr, $algorithm:ident for [$($item:ty),+ $(,)?], |$($name:ident),+| $body:expr $(,)?) => {
        $crate::bind!(@offer $adapter, $algorithm, [$($item),+], [$($name),+], { [$($name),+] $body })
    };
    (@offer $adapter:expr, $algorithm:ident, [$($item:ty),+], [$($name:ident),+], $closure:tt) => {
        $adapter.offer(
            $crate::signatures::$algorithm::SIGNATURE,
            &[$($crate::signatures::$algorithm::$name::USAGE),+],
            vec![$($crate::bind!(@variant $algorithm, $item, $closure)),+],
        )
    };
    (@variant $algorithm:ident, $item:ty, { [$($name:ident),+] $body:expr }) => {
        $crate::Variant::of::<$item>(|scene: &$crate::Scene<$item>| {
            $(
                #[allow(unused_mut)]
                let mut $name = $crate::signatures::$algorithm::$name::take(scene);
            )+
            #[allow(clippy::let_unit_value)]
            let returned = $body;
            $crate::signatures::$algorithm::Returns::answer(scene, returned)
        })
    };
}
