// Passes values to the runtime as runtime/abi.h says, and to C as the language does: strings as
// copies with a NUL, and lists as pointers to their items.
#include "codegen/llvm/c/ffi.h"

#include "codegen/llvm/base/runtime_calls.h"
#include "codegen/llvm/instructions/casts.h"
#include "codegen/llvm/instructions/locals.h"
#include "codegen/llvm/instructions/places.h"
#include "codegen/llvm/values/lists.h"
#include "codegen/llvm/values/refcount.h"

#include <string.h>

typedef struct {
    LLVMValueRef value;
    const char *extension; // The attribute that widens a narrow integer, if it is one.
} Argument;

// A copy that the callee was given, and the place that it is written back to.
typedef struct {
    Address copy;
    Place place;
} WriteBack;

typedef struct {
    Emitter *emitter;
    IrExternal callee;
    const Layout *result;
    VECTOR(Argument) arguments;
    VECTOR(WriteBack) write_backs;
    VECTOR(Address) c_strings;
} ForeignCall;

static bool symbol_is_free(Context *context, const char *symbol, Span span) {
    static const char *const taken[] = {"llvm.", "moss.", "moss_rt_", "moss_program"};
    if (!*symbol) {
        report_error(context, "foreign-symbol", span, "the name of a C function cannot be empty");
        return false;
    }
    for (size_t i = 0; i < COUNT_OF(taken); i++) {
        if (strncmp(symbol, taken[i], strlen(taken[i])) != 0) continue;
        Diagnostic *error = report_error(context, "foreign-symbol", span,
                                         "`%s` cannot be the name of a C function", symbol);
        diagnostic_hint(error, "the compiler keeps names that start with `%s` for itself",
                        taken[i]);
        return false;
    }
    return true;
}

bool ffi_symbols_are_free(const IrProgram *program) {
    bool are_free = true;
    for (uint32_t i = 0; i < program->c_externals.count; i++) {
        const IrExternal *external = program->c_externals.items[i];
        are_free &= symbol_is_free(program->context, external->symbol, external->span);
    }
    for (uint32_t i = 0; i < program->exports.count; i++) {
        const IrExport *export = &program->exports.items[i];
        are_free &= symbol_is_free(program->context, export->symbol, export->function->span);
    }
    return are_free;
}

const char *ffi_extension(const Emitter *emitter, const Layout *number) {
    if (!type_is_integer(number->type) || number->size > sizeof(int32_t)) return NULL;
    if (number->size == sizeof(int32_t)) return emitter->machine->extends_32_bit ? "signext" : NULL;
    return type_is_signed(number->type) ? "signext" : "zeroext";
}

static void pass_pointer(ForeignCall *call, LLVMValueRef pointer) {
    VECTOR_PUSH(call->emitter->arena, &call->arguments, (Argument){.value = pointer});
}

static void pass_scalar(ForeignCall *call, Value value) {
    Argument argument = {value.pieces[0], ffi_extension(call->emitter, value.layout)};
    VECTOR_PUSH(call->emitter->arena, &call->arguments, argument);
}

static void pass_to_runtime(ForeignCall *call, IrOperand operand) {
    Emitter *emitter = call->emitter;
    if (operand.reference) {
        Place place = place_find(emitter, operand.reference, PLACE_WRITE);
        Value value = value_load(emitter, place.layout, place.address);
        WriteBack write_back = {temporary_copy(emitter, value, SLOT_ESCAPING), place};
        VECTOR_PUSH(emitter->arena, &call->write_backs, write_back);
        pass_pointer(call, write_back.copy.pointer);
        return;
    }
    Value value = operand_value(emitter, operand);
    if (value.layout->shape == SHAPE_SCALAR) {
        pass_scalar(call, value);
    } else {
        pass_pointer(call, value_in_memory(emitter, value, SLOT_ESCAPING).pointer);
    }
}

static void pass_place_to_c(ForeignCall *call, const IrPlace *reference) {
    Emitter *emitter = call->emitter;
    Place place = place_find(emitter, reference, PLACE_WRITE);
    if (place.layout->shape != SHAPE_LIST) {
        pass_pointer(call, place.address.pointer);
        return;
    }
    list_unshare(emitter, place.layout, place.address);
    pass_pointer(call, piece_load(emitter, place.address, place.layout->pieces[LIST_ITEMS]));
}

static void pass_string_to_c(ForeignCall *call, Value string) {
    Emitter *emitter = call->emitter;
    Address copy = temporary_slot(emitter, string.layout, SLOT_ESCAPING);
    Address original = temporary_copy(emitter, string, SLOT_ESCAPING);
    runtime_call(emitter, RUNTIME_C_STRING, ARGUMENTS(copy.pointer, original.pointer));
    VECTOR_PUSH(emitter->arena, &call->c_strings, copy);
    pass_pointer(call, piece_load(emitter, copy, string.layout->pieces[LIST_ITEMS]));
}

// Many C functions give NULL a meaning of its own, so an empty list goes as some other address.
static void pass_list_to_c(ForeignCall *call, Value list) {
    Emitter *emitter = call->emitter;
    const char *name = "moss.no_items";
    LLVMValueRef no_items = LLVMGetNamedGlobal(emitter->module, name);
    if (!no_items)
        no_items = emitter_add_data(emitter, name, emit_i64(emitter, 0), sizeof(int64_t));
    LLVMValueRef items = list.pieces[LIST_ITEMS];
    LLVMValueRef is_null = LLVMBuildIsNull(emitter->builder, items, "");
    pass_pointer(call, LLVMBuildSelect(emitter->builder, is_null, no_items, items, ""));
}

static Value promote(Emitter *emitter, Value value) {
    if (value.layout->type->kind == TYPE_F32) {
        return cast_value(emitter, emitter_simple_layout(emitter, TYPE_F64), value);
    }
    if (value.layout->size >= sizeof(int32_t)) return value;
    return cast_value(emitter, emitter_simple_layout(emitter, TYPE_I32), value);
}

// The declared type decides, since a `str` and a `[]u8` can stand for each other.
static void pass_to_c(ForeignCall *call, IrOperand operand) {
    if (operand.reference) {
        pass_place_to_c(call, operand.reference);
        return;
    }
    Value value = operand_value(call->emitter, operand);
    TypeList declared = call->callee.type->members;
    bool is_extra = call->arguments.count >= declared.count;
    const Type *type = is_extra ? value.layout->type : declared.items[call->arguments.count];
    if (type->kind == TYPE_STR) {
        pass_string_to_c(call, value);
    } else if (type->kind == TYPE_LIST) {
        pass_list_to_c(call, value);
    } else {
        pass_scalar(call, is_extra ? promote(call->emitter, value) : value);
    }
}

static LLVMValueRef make_call(const ForeignCall *call, LLVMTypeRef result) {
    Emitter *emitter = call->emitter;
    uint32_t count = call->arguments.count;
    LLVMValueRef *values = ARENA_ARRAY(emitter->arena, LLVMValueRef, count);
    LLVMTypeRef *types = ARENA_ARRAY(emitter->arena, LLVMTypeRef, count);
    for (uint32_t i = 0; i < count; i++) {
        values[i] = call->arguments.items[i].value;
        types[i] = LLVMTypeOf(values[i]);
    }
    IrExternal callee = call->callee;
    uint32_t fixed_count = callee.is_variadic ? callee.type->members.count : count;
    LLVMTypeRef type = LLVMFunctionType(result, types, fixed_count, callee.is_variadic);
    LLVMValueRef function = external_declare(emitter, callee.symbol, type, callee.is_c);
    // LLVM would take a name such as `log` for the C library's, and fold or drop the call.
    if (callee.is_c) emitter_mark(emitter, function, "nobuiltin");
    LLVMValueRef made = external_call(emitter, function, type, values, count);
    for (uint32_t i = 0; i < count; i++) {
        const char *extension = call->arguments.items[i].extension;
        if (!extension) continue;
        LLVMAddCallSiteAttribute(made, i + 1, emitter_attribute(emitter, extension, 0));
    }
    return made;
}

// For a result that is a scalar or nothing.
static Value make_simple_call(const ForeignCall *call) {
    const Layout *result = call->result;
    LLVMTypeRef type = result->size == 0
                           ? call->emitter->nothing
                           : emitter_scalar_type(call->emitter, result->pieces[0].scalar);
    return value_of_scalar(result, make_call(call, type));
}

static Value call_runtime(ForeignCall *call, IrOperandList operands) {
    Emitter *emitter = call->emitter;
    Address written = {0};
    if (call->result->size > 0 && call->result->shape != SHAPE_SCALAR) {
        written = temporary_slot(emitter, call->result, SLOT_ESCAPING);
        pass_pointer(call, written.pointer);
    }
    for (uint32_t i = 0; i < operands.count; i++) pass_to_runtime(call, operands.items[i]);
    if (written.pointer) make_call(call, emitter->nothing);
    Value result =
        written.pointer ? value_load(emitter, call->result, written) : make_simple_call(call);
    for (uint32_t i = 0; i < call->write_backs.count; i++) {
        WriteBack write_back = call->write_backs.items[i];
        value_store(emitter, value_load(emitter, write_back.place.layout, write_back.copy),
                    write_back.place.address);
    }
    return result;
}

static Value make_string_call(const ForeignCall *call) {
    Emitter *emitter = call->emitter;
    LLVMValueRef text = make_call(call, emitter->pointer);
    Address copy = temporary_slot(emitter, call->result, SLOT_ESCAPING);
    runtime_call(emitter, RUNTIME_FROM_C_STRING, ARGUMENTS(copy.pointer, text));
    return value_load(emitter, call->result, copy);
}

// The result may point into an argument, so it is copied before those are released.
static Value call_c(ForeignCall *call, IrOperandList operands) {
    Emitter *emitter = call->emitter;
    runtime_call(emitter, RUNTIME_BEFORE_C, NULL, 0);
    for (uint32_t i = 0; i < operands.count; i++) pass_to_c(call, operands.items[i]);
    Value result =
        call->result->shape == SHAPE_LIST ? make_string_call(call) : make_simple_call(call);
    for (uint32_t i = 0; i < call->c_strings.count; i++) {
        refcount_release(emitter, emitter_simple_layout(emitter, TYPE_STR),
                         call->c_strings.items[i]);
    }
    return result;
}

Value ffi_call(Emitter *emitter, const IrInstruction *instruction) {
    ForeignCall call = {.emitter = emitter};
    if (instruction->opcode == IR_EXTERNAL) {
        call.callee = *instruction->external;
        call.result = emitter_layout(emitter, call.callee.type->item);
        if (call.callee.is_c) return call_c(&call, instruction->operands);
    } else {
        call.callee.symbol = primitive_symbol(instruction->primitive);
        call.result =
            emitter_simple_layout(emitter, primitive_signature(instruction->primitive)->result);
    }
    return call_runtime(&call, instruction->operands);
}
