// Prints the IR for people to read. A local is `name.number`, or `%number` if it is a temporary.
#include "sema/ir/ir.h"

#include <inttypes.h>

enum { SHOWN_ITEMS = 8, SHOWN_DEPTH = 3, SHOWN_BYTES = 64, SHOWN_LIMBS = 8 };

typedef struct {
    const IrFunction *function;
    FILE *out;
    Arena scratch;
} Printer;

static void put(Printer *printer, const char *string) {
    fputs(string, printer->out);
}

static void print_type(Printer *printer, const Type *type) {
    put(printer, type_spelling(&printer->scratch, type, SYNTAX_CURRENT));
}

static void print_string(Printer *printer, const char *bytes, size_t length) {
    put(printer, "\"");
    for (size_t i = 0; i < length && i < SHOWN_BYTES; i++) {
        unsigned char byte = (unsigned char)bytes[i];
        if (byte == '\n') {
            put(printer, "\\n");
        } else if (byte < ' ' || byte > '~') {
            fprintf(printer->out, "\\x%02x", byte);
        } else {
            fprintf(printer->out, "%s%c", byte == '"' || byte == '\\' ? "\\" : "", byte);
        }
    }
    put(printer, "\"");
    if (length > SHOWN_BYTES) fprintf(printer->out, "...(%zu bytes)", length);
}

static void print_ratio(Printer *printer, mpq_srcptr ratio) {
    if (mpz_size(mpq_numref(ratio)) + mpz_size(mpq_denref(ratio)) > SHOWN_LIMBS) {
        put(printer, "...");
    } else {
        gmp_fprintf(printer->out, "%Zd:%Zd", mpq_numref(ratio), mpq_denref(ratio));
    }
}

static void print_constant(Printer *printer, const Constant *constant, uint32_t depth);

static void print_items(Printer *printer, const Constant *constant, const char *brackets,
                        uint32_t depth) {
    size_t limit = depth < SHOWN_DEPTH ? SHOWN_ITEMS : 0;
    fputc(brackets[0], printer->out);
    for (size_t i = 0; i < constant->count && i <= limit; i++) {
        if (i > 0) put(printer, ", ");
        if (i == limit) {
            fprintf(printer->out, "...%zu more", constant->count - limit);
        } else {
            print_constant(printer, constant->items[i], depth + 1);
        }
    }
    fputc(brackets[1], printer->out);
}

static void print_constant(Printer *printer, const Constant *constant, uint32_t depth) {
    const Type *type = constant->type;
    switch (type->kind) {
    case TYPE_F32: fprintf(printer->out, "%.9g", constant->real); break;
    case TYPE_F64: fprintf(printer->out, "%.17g", constant->real); break;
    case TYPE_RAT: print_ratio(printer, constant->ratio); break;
    case TYPE_STR: print_string(printer, constant->string.bytes, constant->string.length); break;
    case TYPE_UNIT: put(printer, "_"); break;
    case TYPE_LIST: print_items(printer, constant, "[]", depth); break;
    case TYPE_TUPLE: print_items(printer, constant, "()", depth); break;
    case TYPE_UNION: print_constant(printer, constant->member, depth); break;
    case TYPE_ENUM:
        fprintf(printer->out, "%s::%s", type->name, type->field_names.items[constant->bits]);
        break;
    case TYPE_RECORD:
    case TYPE_FUNCTION:
        put(printer, type->kind == TYPE_RECORD ? type->name : constant->function->name);
        if (constant->count > 0) print_items(printer, constant, "{}", depth);
        break;
    default: fprintf(printer->out, type_is_signed(type) ? "%" PRId64 : "%" PRIu64, constant->bits);
    }
}

static void print_local(Printer *printer, IrLocalId local) {
    Name name = printer->function->locals.items[local].name;
    fprintf(printer->out, "%s%s%u", name ? name : "", name ? "." : "%", local);
}

static void print_definition(Printer *printer, IrLocalId id) {
    const IrLocal *local = &printer->function->locals.items[id];
    print_local(printer, id);
    put(printer, local->is_borrowed ? " borrowed " : " ");
    if (local->is_indirect) put(printer, "indirect ");
    if (local->is_reference) put(printer, "&");
    print_type(printer, local->type);
}

static void print_operand(Printer *printer, IrOperand operand);

static void print_step(Printer *printer, const Type *base, const IrStep *step) {
    if (step->kind == IR_STEP_ITEM) {
        put(printer, step->is_in_bounds ? "[proved " : "[");
        if (step->is_unshared) put(printer, "unshared ");
        print_operand(printer, step->index);
        put(printer, "]");
    } else if (step->kind == IR_STEP_PAYLOAD) {
        put(printer, ".(");
        print_type(printer, step->type);
        put(printer, ")");
    } else if (step->field < base->field_names.count && !base->is_wrapper) {
        fprintf(printer->out, ".%s", base->field_names.items[step->field]);
    } else {
        fprintf(printer->out, ".(%u)", step->field);
    }
}

static void print_place(Printer *printer, const IrPlace *place) {
    print_local(printer, place->root);
    const Type *base = printer->function->locals.items[place->root].type;
    for (uint32_t i = 0; i < place->step_count; i++) {
        print_step(printer, base, &place->steps[i]);
        base = place->steps[i].type;
    }
}

static void print_operand(Printer *printer, IrOperand operand) {
    if (operand.constant) {
        print_constant(printer, operand.constant, 0);
    } else if (operand.reference) {
        put(printer, "&");
        print_place(printer, operand.reference);
    } else {
        if (operand.is_last) put(printer, "last ");
        print_local(printer, operand.local);
    }
}

static void print_label(Printer *printer, const IrBlock *block) {
    fprintf(printer->out, "%s.%u", block->label, block->index);
}

// What the instruction names besides its operands, or NULL.
static const char *instruction_subject(const IrInstruction *instruction) {
    switch (instruction->opcode) {
    case IR_GLOBAL: return instruction->global->name;
    case IR_UNARY:
    case IR_BINARY: return operator_spelling(instruction->op);
    case IR_CLOSURE:
    case IR_CALL: return instruction->function->name;
    case IR_PRIMITIVE: return primitive_symbol(instruction->primitive);
    case IR_EXTERNAL: return instruction->external->symbol;
    default: return NULL;
    }
}

static const char *rounding_flag(Primitive rounding) {
    switch (rounding) {
    case PRIMITIVE_RAT_TRUNCATE: return ".truncate";
    case PRIMITIVE_RAT_FLOOR: return ".floor";
    case PRIMITIVE_RAT_CEIL: return ".ceil";
    case PRIMITIVE_RAT_ROUND: return ".round";
    default: return "";
    }
}

static const char *instruction_flag(const IrInstruction *instruction) {
    switch (instruction->opcode) {
    case IR_LOAD:
        if (!instruction->moves_out) return "";
        return instruction->is_settled_later ? ".take.later" : ".take";
    case IR_UNARY:
    case IR_BINARY:
        return instruction->checks_overflow ? ".checked" : rounding_flag(instruction->rounding);
    case IR_SLICE: return instruction->is_inclusive ? ".inclusive" : "";
    case IR_TO_LIST: return instruction->is_view ? ".view" : "";
    case IR_CALL:
        if (instruction->is_in_place) return ".in_place";
        return instruction->is_tail ? ".tail" : "";
    case IR_HALT: return instruction->ends_main ? ".main" : "";
    default: return "";
    }
}

static void separate(Printer *printer, uint32_t *count) {
    put(printer, (*count)++ == 0 ? " " : ", ");
}

static void print_arguments(Printer *printer, const IrInstruction *instruction) {
    uint32_t count = 0;
    if (instruction->place) {
        separate(printer, &count);
        print_place(printer, instruction->place);
    }
    for (uint32_t i = 0; i < instruction->operands.count; i++) {
        separate(printer, &count);
        print_operand(printer, instruction->operands.items[i]);
    }
    for (uint32_t i = 0; i < ir_target_count(instruction); i++) {
        separate(printer, &count);
        print_label(printer, instruction->targets[i]);
    }
    if (instruction->opcode == IR_IS) {
        separate(printer, &count);
        print_type(printer, instruction->tested);
    }
}

static void print_instruction(Printer *printer, const IrInstruction *instruction) {
    put(printer, "    ");
    if (instruction->result != IR_NO_LOCAL) {
        print_definition(printer, instruction->result);
        put(printer, " = ");
    }
    put(printer, ir_opcode_name(instruction->opcode));
    put(printer, instruction_flag(instruction));
    const char *subject = instruction_subject(instruction);
    if (subject) fprintf(printer->out, " %s", subject);
    print_arguments(printer, instruction);
    put(printer, "\n");
}

static void print_signature(Printer *printer) {
    const IrFunction *function = printer->function;
    fprintf(printer->out, "fn %s(", function->name);
    for (IrLocalId i = 0; i < function->parameter_count; i++) {
        if (i > 0) put(printer, ", ");
        if (i < function->capture_count) put(printer, "captured ");
        print_definition(printer, i);
    }
    put(printer, ") ");
    print_type(printer, function->result);
}

void ir_print_function(const IrFunction *function, FILE *out) {
    Printer printer = {.function = function, .out = out};
    print_signature(&printer);
    put(&printer, " {\n");
    for (uint32_t i = 0; i < function->blocks.count; i++) {
        const IrBlock *block = function->blocks.items[i];
        print_label(&printer, block);
        put(&printer, ":\n");
        for (uint32_t j = 0; j < block->instructions.count; j++) {
            print_instruction(&printer, &block->instructions.items[j]);
        }
    }
    put(&printer, "}\n");
    arena_free(&printer.scratch);
}

void ir_print(const IrProgram *program, FILE *out) {
    for (uint32_t i = 0; i < program->functions.count; i++) {
        if (i > 0) fputc('\n', out);
        ir_print_function(program->functions.items[i], out);
    }
}
