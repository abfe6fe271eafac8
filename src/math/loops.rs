//! Loops as expressions, for the two places where a closure will not do: constants, which cannot call one, and code for
//! SIMD lanes, where a closure is not compiled for their instruction set.

/// An array with an entry for each of the indices, and `rest` elsewhere.
macro_rules! each {
    ($indices:expr, $rest:expr, |$i:ident| $entry:expr) => {{
        let mut entries = [$rest; _];
        for $i in $indices {
            entries[$i] = $entry;
        }
        entries
    }};
}
pub(crate) use each;

/// As `Iterator::fold`.
macro_rules! fold {
    ($indices:expr, $start:expr, |$so_far:ident, $i:ident| $next:expr) => {{
        let mut $so_far = $start;
        for $i in $indices {
            $so_far = $next;
        }
        $so_far
    }};
}
pub(crate) use fold;

/// As `array::from_fn`, in a constant.
macro_rules! table {
    ($length:expr, |$k:ident| $entry:expr) => {{
        let mut $k = 0;
        let mut entries = [$entry; $length];
        while $k < $length {
            (entries[$k], $k) = ($entry, $k + 1);
        }
        entries
    }};
}
pub(crate) use table;
