//! The instruction set that this processor runs the kernels with.

#![allow(unsafe_code)]

#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
mod arch {
    use fearless_simd::x86::{Avx2, Avx512, Sse2};
    use once_cell::race::OnceNonZeroUsize;
    use std::num::NonZeroUsize;

    #[derive(Clone, Copy, Debug)]
    pub enum Level {
        Sse2(Sse2),
        Avx2(Avx2),
        Avx512(Avx512),
    }

    macro_rules! detected {
        ($($feature:tt)*) => { $(std::arch::is_x86_feature_detected!($feature))&&* };
    }

    /// 1 for SSE2, 2 for AVX2, 3 for AVX-512; each list is what that `fearless_simd` token promises.
    #[cold]
    fn detect() -> NonZeroUsize {
        let avx2 = !cfg!(gostfluid_no_avx2)
            && detected!("avx2" "bmi1" "bmi2" "cmpxchg16b" "f16c" "fma" "fxsr" "lzcnt" "movbe" "popcnt" "xsave");
        let avx512 = avx2
            && !cfg!(gostfluid_no_avx512)
            && detected!(
                "adx" "aes" "avx512bitalg" "avx512bw" "avx512cd" "avx512dq" "avx512f" "avx512ifma"
                "avx512vbmi" "avx512vbmi2" "avx512vl" "avx512vnni" "avx512vpopcntdq" "gfni" "pclmulqdq"
                "rdrand" "rdseed" "sha" "vaes" "vpclmulqdq" "xsavec" "xsaveopt" "xsaves"
            );
        NonZeroUsize::MIN.saturating_add(usize::from(avx2) + usize::from(avx512))
    }

    impl Level {
        /// `fearless_simd`'s own detection waits on a lock, and a thread that waits gets thread-local
        /// storage, which a DLL leaks on every unload. Here racing threads each just look.
        #[inline(always)]
        fn at_most(limit: usize) -> Self {
            static RANK: OnceNonZeroUsize = OnceNonZeroUsize::new();
            // SAFETY: `detect` saw the token's features; SSE2 is part of every x86 target we build for.
            unsafe {
                match RANK.get_or_init(detect).get().min(limit) {
                    3 => Self::Avx512(Avx512::assume_supported()),
                    2 => Self::Avx2(Avx2::assume_supported()),
                    _ => Self::Sse2(Sse2::assume_supported()),
                }
            }
        }

        #[inline]
        pub fn best() -> Self {
            Self::at_most(3)
        }

        /// Inlined, it also spares the library the AVX-512 copy of code that could not use it.
        #[inline(always)]
        pub fn best_up_to_four_lanes() -> Self {
            Self::at_most(2)
        }

        #[cfg(test)]
        pub fn available() -> Vec<Self> {
            (1..=detect().get()).map(Self::at_most).collect()
        }

        pub fn name(self) -> &'static str {
            match self {
                Self::Sse2(_) => "SSE2",
                Self::Avx2(_) => "AVX2",
                Self::Avx512(_) => "AVX-512",
            }
        }
    }

    /// Evaluates `$body` compiled for the level, with `$simd` as its token.
    macro_rules! dispatch {
        ($level:expr, $simd:ident => $body:expr) => {{
            use $crate::math::level::compiled_for;
            match $level {
                $crate::math::level::Level::Avx512($simd) => compiled_for(
                    $simd,
                    #[cfg_attr(optimized, inline(always))]
                    || $body,
                ),
                $crate::math::level::Level::Avx2($simd) => compiled_for(
                    $simd,
                    #[cfg_attr(optimized, inline(always))]
                    || $body,
                ),
                $crate::math::level::Level::Sse2($simd) => compiled_for(
                    $simd,
                    #[cfg_attr(optimized, inline(always))]
                    || $body,
                ),
            }
        }};
    }
    pub(crate) use dispatch;
}

#[cfg(not(any(target_arch = "x86", target_arch = "x86_64")))]
mod arch {
    /// Other processors have one level, fixed when the library is compiled.
    #[derive(Clone, Copy, Debug)]
    pub struct Level(pub fearless_simd::Level);

    impl Level {
        pub fn best() -> Self {
            Self(fearless_simd::Level::baseline())
        }

        pub fn best_up_to_four_lanes() -> Self {
            Self::best()
        }

        #[cfg(test)]
        pub fn available() -> Vec<Self> {
            vec![Self::best()]
        }

        pub fn name(self) -> &'static str {
            if cfg!(target_arch = "aarch64") { "NEON" } else { "portable" }
        }
    }

    macro_rules! dispatch {
        ($level:expr, $simd:ident => $body:expr) => {
            fearless_simd::dispatch!($level.0, $simd => $crate::math::level::compiled_for($simd, #[cfg_attr(optimized, inline(always))] || $body))
        };
    }
    pub(crate) use dispatch;
}

pub use arch::Level;
pub(crate) use arch::dispatch;

#[cfg_attr(optimized, inline(always))]
pub fn compiled_for<S: fearless_simd::Simd, T>(simd: S, body: impl FnOnce() -> T) -> T {
    simd.vectorize(body)
}

#[inline(never)]
pub fn called_for<S: fearless_simd::Simd, T>(simd: S, body: impl FnOnce() -> T) -> T {
    compiled_for(simd, body)
}

/// Evaluates `$body` in a function of its own, still compiled for the level of `$simd`.
///
/// The compiler's time grows faster than a function's size, so parts that are large or rare go through this.
macro_rules! apart {
    ($simd:expr, $body:expr) => {
        $crate::math::level::called_for(
            $simd,
            #[cfg_attr(optimized, inline(always))]
            || $body,
        )
    };
}
pub(crate) use apart;
