//! Programs written against each release's Rust API. They must compile and pass unchanged.

/// Compiles only if each type has the bounds, in which `T` is that type.
macro_rules! implement {
    ($($type:ty),+: $($bounds:tt)+) => {
        const _: () = {
            const fn check<T: $($bounds)+>() {}
            $(check::<$type>();)+
        };
    };
}

mod release_1_0;
mod release_1_1;
