// Linux on x86-64: the few steps that C cannot express.
#include "runtime/os/linux/assembly.inc"

#if !__STDC_HOSTED__
// The stack holds the number of arguments, then the arguments, a NULL, and the environment.
function _start
    mov (%rsp), %rax
    lea 8(%rsp), %rdi
    lea 16(%rsp, %rax, 8), %rsi
    call moss_start
end_function _start
#endif

function moss_machine_run_on_stack
    .cfi_startproc
    .cfi_undefined %rip // Backtraces end here.
    xor %ebp, %ebp
    mov %rsi, %rsp
    call *%rdi
    ud2
    .cfi_endproc
end_function moss_machine_run_on_stack

function moss_machine_return_from_signal
    mov $15, %rax // rt_sigreturn
    syscall
end_function moss_machine_return_from_signal
