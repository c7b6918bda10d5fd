// What each machine's assembly file starts with.

.section .note.GNU-stack, "", @progbits

// A section for each function lets the linker drop it.
.macro function name
    .section .text.\name, "ax", @progbits
    .globl \name
    .type \name, @function
    .p2align 2
\name:
.endm

.macro end_function name
    .size \name, . - \name
.endm
