// Linux on 64-bit RISC-V: the few steps that C cannot express.
#include "runtime/os/linux/assembly.inc"

#if !__STDC_HOSTED__
// The stack holds the number of arguments, then the arguments, a NULL, and the environment.
function _start
    // A linker may make addresses relative to gp, which it must not do to the one that sets gp.
    .option push
    .option norelax
    lla gp, __global_pointer$
    .option pop
    ld t0, 0(sp)
    addi a0, sp, 8
    slli t0, t0, 3
    add a1, a0, t0
    addi a1, a1, 8
    call moss_start
end_function _start
#endif

function moss_machine_run_on_stack
    .cfi_startproc
    .cfi_undefined ra // Backtraces end here.
    li s0, 0
    mv sp, a1
    jalr a0
    unimp
    .cfi_endproc
end_function moss_machine_run_on_stack
