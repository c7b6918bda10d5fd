// Runs the call frame instructions (DWARF 4, section 6.4) of x86-64. That machine has so few
// registers that a frame pointer would slow its code down, so a backtrace goes by frame sizes.
#include "codegen/llvm/backtrace/dwarf.h"

// The first three have an operand in their low bits.
enum { ADVANCE = 0x40, OFFSET = 0x80, RESTORE = 0xC0, OPERAND_MASK = 0x3F };
enum { NOTHING = 0, ADVANCE_1 = 2, ADVANCE_2 = 3, ADVANCE_4 = 4 };
enum { DEFINE = 0xC, DEFINE_REGISTER = 0xD, DEFINE_OFFSET = 0xE };

enum { FRAME_POINTER = 6, STACK_POINTER = 7, WORD = 8 };

typedef struct {
    Arena *arena;
    CodeRangeList ranges;
    uint32_t address;

    // The frame ends at this register plus this offset: DWARF's canonical frame address.
    uint64_t base;
    uint32_t offset;
    uint16_t saved_frame_pointer;
} FrameMachine;

static void advance(FrameMachine *machine, uint64_t distance) {
    uint32_t start = machine->address;
    machine->address += (uint32_t)distance;
    if (machine->base != STACK_POINTER || distance == 0) return;
    VECTOR_PUSH(machine->arena, &machine->ranges,
                (MossCodeRange){start, machine->address, .frame_size = machine->offset,
                                .saved_frame_pointer = machine->saved_frame_pointer});
}

static void save(FrameMachine *machine, uint8_t saved, uint64_t words) {
    if (saved == FRAME_POINTER) machine->saved_frame_pointer = (uint16_t)(words * WORD);
}

// Fails on an instruction that LLVM is not known to write for this machine.
static bool run_instruction(FrameMachine *machine, DwarfReader *program) {
    uint8_t opcode = dwarf_byte(program);
    uint8_t operand = opcode & OPERAND_MASK;
    switch (opcode > OPERAND_MASK ? opcode - operand : opcode) {
    case NOTHING: break;
    case ADVANCE: advance(machine, operand); break;
    case ADVANCE_1: advance(machine, dwarf_fixed(program, 1)); break;
    case ADVANCE_2: advance(machine, dwarf_fixed(program, 2)); break;
    case ADVANCE_4: advance(machine, dwarf_fixed(program, 4)); break;
    case OFFSET: save(machine, operand, dwarf_variable(program)); break;
    case RESTORE: save(machine, operand, 0); break;
    case DEFINE:
        machine->base = dwarf_variable(program);
        machine->offset = (uint32_t)dwarf_variable(program);
        break;
    case DEFINE_REGISTER: machine->base = dwarf_variable(program); break;
    case DEFINE_OFFSET: machine->offset = (uint32_t)dwarf_variable(program); break;
    default: return false;
    }
    return true;
}

// A function starts with only its return address on the stack.
static void run_function(FrameMachine *machine, DwarfReader entry) {
    uint32_t start = (uint32_t)dwarf_fixed(&entry, WORD);
    uint32_t end = start + (uint32_t)dwarf_fixed(&entry, WORD);
    *machine = (FrameMachine){machine->arena, machine->ranges, start, STACK_POINTER, WORD, 0};
    while (dwarf_has_more(&entry)) {
        if (!run_instruction(machine, &entry)) return;
    }
    advance(machine, end - machine->address);
}

CodeRangeList dwarf_sized_frames(Arena *arena, ObjectBytes section) {
    FrameMachine machine = {.arena = arena};
    if (section.size == 0) return machine.ranges;
    DwarfReader whole = {section.start, section.start + section.size};
    while (dwarf_has_more(&whole)) {
        DwarfReader entry = dwarf_part(&whole, dwarf_fixed(&whole, 4));
        bool is_common_entry = dwarf_fixed(&entry, 4) == UINT32_MAX;
        if (!is_common_entry) run_function(&machine, entry);
    }
    return machine.ranges;
}
