// Linux on AArch64: the few steps that C cannot express.
#include "runtime/os/linux/assembly.inc"

#if !__STDC_HOSTED__
// The stack holds the number of arguments, then the arguments, a NULL, and the environment.
function _start
    ldr x2, [sp]
    add x0, sp, 8
    add x1, x0, x2, lsl 3
    add x1, x1, 8
    bl moss_start
end_function _start
#endif

function moss_machine_run_on_stack
    .cfi_startproc
    .cfi_undefined x30 // Backtraces end here.
    mov x29, 0
    mov sp, x1
    blr x0
    brk 0
    .cfi_endproc
end_function moss_machine_run_on_stack
