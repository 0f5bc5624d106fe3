//! Rust's `memchr::memmem`, as a peer that peers.cpp can call.
use std::ffi::c_void;
use std::slice::from_raw_parts;

/// Builds the searcher once, and starts again one letter after each match.
///
/// # Safety
/// `text` must point to `n` bytes, and `pattern` to `m`.
#[no_mangle]
pub unsafe extern "C" fn rust_for_each_match(
    text: *const u8,
    n: usize,
    pattern: *const u8,
    m: usize,
    visit: extern "C" fn(*mut c_void, usize),
    context: *mut c_void,
) {
    let text = from_raw_parts(text, n);
    let finder = memchr::memmem::Finder::new(from_raw_parts(pattern, m));
    let mut from = 0;
    while let Some(skipped) = text.get(from..).and_then(|rest| finder.find(rest)) {
        visit(context, from + skipped);
        from += skipped + 1;
    }
}
