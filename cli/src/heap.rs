//! Prepares the C library's heap for a short run.

/// Makes room for the running thread's allocations in one step. Only the part that is used takes memory.
///
/// glibc grows a thread's heap a page at a time, with a system call for each, which takes up to a tenth of a small
/// export's time. It maps a large block by itself. But once such a block has been freed, it takes the next from the
/// heap, and leaves the heap at that size.
pub(crate) fn make_room() {
    const BYTES: usize = 8 << 20;
    if cfg!(all(target_env = "gnu", target_os = "linux", not(feature = "mimalloc"))) {
        for _ in 0..2 {
            let mut block = Vec::<u8>::new();
            // If there is no room, the heap grows as usual.
            _ = block.try_reserve(BYTES);
            drop(std::hint::black_box(block));
        }
    }
}
