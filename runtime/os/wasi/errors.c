// Gives WASI's errors the numbers that they have on Linux.
#include "runtime/os/wasi/wasi.h"

// In WASI's order. Its last, for what lies outside the sandbox, becomes "permission denied".
static const uint8_t linux_numbers[] = {
    0,   7,   13,  98,  99,  97,  // success 2big acces addrinuse addrnotavail afnosupport
    11,  114, 9,   74,  16,  125, // again already badf badmsg busy canceled
    10,  103, 111, 104, 35,  89,  // child connaborted connrefused connreset deadlk destaddrreq
    33,  122, 17,  14,  27,  113, // dom dquot exist fault fbig hostunreach
    43,  84,  115, 4,   22,  5,   // idrm ilseq inprogress intr inval io
    106, 21,  40,  24,  31,  90,  // isconn isdir loop mfile mlink msgsize
    72,  36,  100, 102, 101, 23,  // multihop nametoolong netdown netreset netunreach nfile
    105, 19,  2,   8,   37,  67,  // nobufs nodev noent noexec nolck nolink
    12,  42,  92,  28,  38,  107, // nomem nomsg noprotoopt nospc nosys notconn
    20,  39,  131, 88,  95,  25,  // notdir notempty notrecoverable notsock notsup notty
    6,   75,  130, 1,   32,  71,  // nxio overflow ownerdead perm pipe proto
    93,  91,  34,  30,  29,  3,   // protonosupport prototype range rofs spipe srch
    116, 110, 26,  18,  13,       // stale timedout txtbsy xdev notcapable
};

int32_t moss_wasi_status(int32_t error) {
    return (size_t)error < sizeof linux_numbers ? -linux_numbers[error] : OS_DEVICE_FAILED;
}
