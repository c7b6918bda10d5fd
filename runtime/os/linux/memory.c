// Memory from Linux.
#include "runtime/os/linux/linux.h"

enum { MAY_MOVE = 1, ADVISE_HUGE_PAGES = 14 };

// Faulting memory in page by page can cost more than all that a program then does with it.
static void *prefer_huge_pages(void *memory, size_t size) {
    if (memory != NULL && size >= OS_HUGE_PAGE_SIZE) {
        LINUX_CALL(MADVISE, (long)memory, (long)size, ADVISE_HUGE_PAGES);
    }
    return memory;
}

void *moss_os_map(size_t size) {
    long result = LINUX_CALL(MMAP, 0, (long)size, LINUX_READ_WRITE, LINUX_PRIVATE_ANONYMOUS, -1);
    return prefer_huge_pages(linux_address(result), size);
}

void *moss_os_remap(void *memory, size_t old_size, size_t new_size) {
    long result = LINUX_CALL(MREMAP, (long)memory, (long)old_size, (long)new_size, MAY_MOVE);
    return prefer_huge_pages(linux_address(result), new_size);
}

void moss_os_unmap(void *memory, size_t size) {
    LINUX_CALL(MUNMAP, (long)memory, (long)size);
}
