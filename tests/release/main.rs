//! What the releases (commits 10f0c2a and fdfdf42) offer, and every later one must.

/// Compiles only if each of the types meets the bounds.
macro_rules! implement {
    ([$($bounds:tt)+] $($type:ty),+) => {{
        fn has<T: $($bounds)+>() {}
        $(has::<$type>();)+
    }};
}

mod api_10f0c2a;
mod api_fdfdf42;
#[cfg(all(feature = "cli", unix))]
mod outputs;
