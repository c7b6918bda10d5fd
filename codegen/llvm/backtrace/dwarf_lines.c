// Runs a line number program (DWARF 4, section 6.2), and keeps only addresses and discriminators.
#include "codegen/llvm/backtrace/dwarf.h"

#include "codegen/llvm/backtrace/calls.h"

enum { EXTENDED = 0, COPY = 1, ADVANCE_PC = 2, CONST_ADD_PC = 8, FIXED_ADVANCE_PC = 9 };
enum { END_SEQUENCE = 1, SET_ADDRESS = 2, SET_DISCRIMINATOR = 4 };

typedef struct {
    Arena *arena;
    CodeRangeList ranges;

    // From the header.
    uint8_t instruction_size;
    uint8_t line_range;
    uint8_t first_special;
    const char *operand_counts; // By standard opcode, from 1.

    uint32_t address;
    uint32_t mark;
    uint32_t row_address; // These two are of the last row, which reaches up to the next.
    uint32_t row_mark;
} LineMachine;

static void read_header(LineMachine *machine, DwarfReader *unit) {
    dwarf_fixed(unit, 2); // The version.
    DwarfReader header = dwarf_part(unit, dwarf_fixed(unit, 4));
    machine->instruction_size = dwarf_byte(&header);
    dwarf_part(&header, 3); // Operations in an instruction, the default `is_stmt`, the line base.
    machine->line_range = dwarf_byte(&header);
    machine->first_special = dwarf_byte(&header);
    machine->operand_counts = header.next;
}

static void add_row(LineMachine *machine) {
    if (machine->row_mark != 0 && machine->row_address < machine->address) {
        VECTOR_PUSH(machine->arena, &machine->ranges,
                    mark_range(machine->row_mark, machine->row_address, machine->address));
    }
    machine->row_address = machine->address;
    machine->row_mark = machine->mark;
    machine->mark = 0;
}

static void advance(LineMachine *machine, uint64_t instructions) {
    machine->address += (uint32_t)instructions * machine->instruction_size;
}

static void advance_as_special(LineMachine *machine, uint8_t opcode) {
    advance(machine, (uint64_t)(opcode - machine->first_special) / machine->line_range);
}

static void run_extended(LineMachine *machine, DwarfReader operation) {
    switch (dwarf_byte(&operation)) {
    case END_SEQUENCE:
        machine->mark = 0;
        add_row(machine);
        break;
    case SET_ADDRESS: machine->address = (uint32_t)dwarf_fixed(&operation, 8); break;
    case SET_DISCRIMINATOR: machine->mark = (uint32_t)dwarf_variable(&operation); break;
    default: break;
    }
}

static void run_standard(LineMachine *machine, uint8_t opcode, DwarfReader *program) {
    switch (opcode) {
    case EXTENDED: run_extended(machine, dwarf_part(program, dwarf_variable(program))); break;
    case COPY: add_row(machine); break;
    case ADVANCE_PC: advance(machine, dwarf_variable(program)); break;
    case CONST_ADD_PC: advance_as_special(machine, UINT8_MAX); break;
    case FIXED_ADVANCE_PC: machine->address += (uint32_t)dwarf_fixed(program, 2); break;
    default:
        for (int i = 0; i < machine->operand_counts[opcode - 1]; i++) dwarf_variable(program);
    }
}

CodeRangeList dwarf_marked_ranges(Arena *arena, ObjectBytes section) {
    LineMachine machine = {.arena = arena};
    if (section.size == 0) return machine.ranges;
    DwarfReader whole = {section.start, section.start + section.size};
    DwarfReader program = dwarf_part(&whole, dwarf_fixed(&whole, 4));
    read_header(&machine, &program);
    while (machine.line_range > 0 && dwarf_has_more(&program)) {
        uint8_t opcode = dwarf_byte(&program);
        if (opcode < machine.first_special) {
            run_standard(&machine, opcode, &program);
        } else {
            advance_as_special(&machine, opcode);
            add_row(&machine);
        }
    }
    return machine.ranges;
}
