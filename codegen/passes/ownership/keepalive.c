// Finds the tail calls that pass a parameter a value from elsewhere, and adds the keepalives.
#include "codegen/passes/ownership/keepalive.h"

#include "codegen/passes/ownership/borrowing.h"
#include "sema/ir/builder.h"

typedef VECTOR(IrInstruction *) InstructionList;

typedef struct {
    InstructionList *assignments; // By local.
    const IrFunction *function;
} Origins;

static Origins list_assignments(Arena *scratch, const IrFunction *function) {
    Origins origins = {ARENA_ARRAY(scratch, InstructionList, function->locals.count), function};
    for (uint32_t b = 0; b < function->blocks.count; b++) {
        const IrBlock *block = function->blocks.items[b];
        for (uint32_t i = 0; i < block->instructions.count; i++) {
            IrInstruction *instruction = &block->instructions.items[i];
            if (instruction->result == IR_NO_LOCAL) continue;
            VECTOR_PUSH(scratch, &origins.assignments[instruction->result], instruction);
        }
    }
    return origins;
}

static bool is_part_of(const Origins *origins, const IrInstruction *alias, IrLocalId parameter) {
    while (borrowing_is_alias(alias)) {
        IrLocalId source = borrowing_source(alias);
        if (source == IR_NO_LOCAL || source < origins->function->parameter_count) {
            return source == parameter;
        }
        if (origins->assignments[source].count != 1) return false;
        alias = origins->assignments[source].items[0];
    }
    return false;
}

static bool is_walked_by_tail_calls(const Origins *origins, IrLocalId parameter) {
    InstructionList assignments = origins->assignments[parameter];
    bool descends = false;
    for (uint32_t i = 0; i < assignments.count; i++) {
        const IrInstruction *assignment = assignments.items[i];
        if (assignment->opcode != IR_COPY || !assignment->is_argument) return false;
        descends |= is_part_of(origins, assignment, parameter);
    }
    return descends;
}

// If another parameter borrows part of this one, releasing the keepalive would leave it dangling.
static bool may_pass_part_to_another(Arena *scratch, const Origins *origins, IrLocalId parameter) {
    bool *is_seen = ARENA_ARRAY(scratch, bool, origins->function->locals.count);
    VECTOR(IrLocalId) pending = {0};
    for (IrLocalId other = 0; other < origins->function->parameter_count; other++) {
        if (other != parameter) VECTOR_PUSH(scratch, &pending, other);
    }
    while (pending.count > 0) {
        IrLocalId local = pending.items[--pending.count];
        if (local == parameter) return true;
        if (local == IR_NO_LOCAL || is_seen[local]) continue;
        is_seen[local] = true;
        if (!ir_local_is_refcounted(&origins->function->locals.items[local])) continue;
        for (uint32_t i = 0; i < origins->assignments[local].count; i++) {
            const IrInstruction *assignment = origins->assignments[local].items[i];
            if (borrowing_is_alias(assignment)) {
                VECTOR_PUSH(scratch, &pending, borrowing_source(assignment));
            }
        }
    }
    return false;
}

void keepalives_find(Arena *scratch, IrFunction *function) {
    if (!function->loops_back) return;
    Origins origins = list_assignments(scratch, function);
    for (IrLocalId parameter = 0; parameter < function->parameter_count; parameter++) {
        if (!ir_local_is_refcounted(&function->locals.items[parameter]) ||
            !is_walked_by_tail_calls(&origins, parameter) ||
            may_pass_part_to_another(scratch, &origins, parameter)) {
            continue;
        }
        InstructionList assignments = origins.assignments[parameter];
        for (uint32_t i = 0; i < assignments.count; i++) {
            assignments.items[i]->is_kept_alive =
                !is_part_of(&origins, assignments.items[i], parameter);
        }
    }
}

static void change_count(IrBuilder *builder, IrOpcode opcode, IrLocalId local) {
    ir_emit(builder, opcode, NULL, &(IrOperand){.local = local}, 1);
}

static void move(IrBuilder *builder, IrLocalId to, IrLocalId from) {
    ir_assign(builder, to, (IrOperand){.local = from, .is_last = true});
}

static bool is_kept_alive_for(const IrInstruction *instruction, IrLocalId parameter) {
    return instruction->opcode == IR_COPY && instruction->is_kept_alive &&
           instruction->result == parameter;
}

// The keepalive changes hands last of all, since the other arguments may be parts of its old value.
static void keep_in_block(IrBuilder *builder, IrBlock *block, IrLocalId parameter,
                          IrLocalId keepalive) {
    Type *type = builder->function->locals.items[parameter].type;
    IrInstructionList old = block->instructions;
    block->instructions = (IrInstructionList){0};
    builder->block = block;
    IrLocalId arrival = IR_NO_LOCAL;
    for (uint32_t i = 0; i + 1 < old.count; i++) {
        // The keepalive is still to be released when such a call returns.
        if (old.items[i].opcode == IR_CALL) old.items[i].is_tail = false;
        VECTOR_PUSH(builder->arena, &block->instructions, old.items[i]);
        if (!is_kept_alive_for(&old.items[i], parameter)) continue;
        builder->span = old.items[i].span;
        change_count(builder, IR_RETAIN, parameter);
        arrival = ir_copy(builder, type, ir_local(parameter)).local;
    }
    IrInstruction terminator = VECTOR_LAST(&old);
    builder->span = terminator.span;
    // A local that nothing assigns holds no reference.
    if (block->index == 0) move(builder, keepalive, ir_add_local(builder, type, NULL));
    bool ends = terminator.opcode == IR_RETURN || terminator.opcode == IR_HALT;
    if (ends || arrival != IR_NO_LOCAL) change_count(builder, IR_RELEASE, keepalive);
    if (arrival != IR_NO_LOCAL) move(builder, keepalive, arrival);
    VECTOR_PUSH(builder->arena, &block->instructions, terminator);
}

static bool needs_keepalive(const IrFunction *function, IrLocalId parameter) {
    for (uint32_t b = 0; b < function->blocks.count; b++) {
        const IrBlock *block = function->blocks.items[b];
        for (uint32_t i = 0; i < block->instructions.count; i++) {
            if (is_kept_alive_for(&block->instructions.items[i], parameter)) return true;
        }
    }
    return false;
}

void keepalives_add(TypeTable *types, IrFunction *function) {
    IrBuilder builder = {.arena = &types->context->arena, .types = types, .function = function};
    for (IrLocalId parameter = 0; function->loops_back && parameter < function->parameter_count;
         parameter++) {
        IrLocal declared = function->locals.items[parameter];
        if (!declared.is_borrowed || !needs_keepalive(function, parameter)) continue;
        IrLocalId keepalive = ir_add_local(&builder, declared.type, NULL);
        for (uint32_t b = 0; b < function->blocks.count; b++) {
            keep_in_block(&builder, function->blocks.items[b], parameter, keepalive);
        }
    }
}
