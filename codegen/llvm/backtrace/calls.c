// Turns debug locations into the lines that a backtrace shows, each stored once.
#include "codegen/llvm/backtrace/calls.h"

#include <llvm-c/DebugInfo.h>

#include <string.h>

// LLVM-C has no getters for these operands of a scope.
enum { SCOPE_PARENT = 1, SCOPE_NAME = 2, SCOPE_OPERAND_LIMIT = 32 };

static LLVMValueRef scope_operand(const Emitter *emitter, LLVMMetadataRef scope, unsigned index) {
    LLVMValueRef node = LLVMMetadataAsValue(emitter->llvm, scope);
    LLVMValueRef operands[SCOPE_OPERAND_LIMIT] = {0};
    if (LLVMGetMDNodeNumOperands(node) <= SCOPE_OPERAND_LIMIT)
        LLVMGetMDNodeOperands(node, operands);
    return operands[index];
}

static LLVMMetadataRef scope_parent(const Emitter *emitter, LLVMMetadataRef scope) {
    return LLVMValueAsMetadata(scope_operand(emitter, scope, SCOPE_PARENT));
}

static const char *scope_name(Emitter *emitter, LLVMMetadataRef scope) {
    LLVMValueRef name = scope_operand(emitter, scope, SCOPE_NAME);
    unsigned length = 0;
    const char *text = name ? LLVMGetMDString(name, &length) : "";
    return arena_copy(emitter->arena, text, length);
}

static uint32_t *new_number(Emitter *emitter, Map *map, const void *key, uint32_t number) {
    uint32_t *copy = arena_copy(emitter->arena, &number, sizeof number);
    map_set(emitter->arena, map, key, copy);
    return copy;
}

static uint32_t add_string(Emitter *emitter, const char *text, size_t length) {
    Backtrace *backtrace = emitter->backtrace;
    Name key = name_intern(emitter->arena, &backtrace->keys, text, length);
    const uint32_t *offset = map_get(&backtrace->string_offsets, key);
    if (offset) return *offset;
    offset = new_number(emitter, &backtrace->string_offsets, key, backtrace->strings.count);
    text_append_bytes(emitter->arena, &backtrace->strings, key, length + 1);
    return *offset;
}

static uint32_t add_call(Emitter *emitter, MossCall call) {
    Backtrace *backtrace = emitter->backtrace;
    Name key = name_intern(emitter->arena, &backtrace->keys, &call, sizeof call);
    const uint32_t *number = map_get(&backtrace->call_numbers, key);
    if (number) return *number;
    VECTOR_PUSH(emitter->arena, &backtrace->calls, call);
    return *new_number(emitter, &backtrace->call_numbers, key, backtrace->calls.count - 1);
}

// A function of the source lies in its module's namespace. Any other is the compiler's own.
static uint32_t add_inlined(Emitter *emitter, LLVMMetadataRef location, uint32_t inlined_at) {
    LLVMMetadataRef function = LLVMDILocationGetScope(location);
    while (LLVMGetMetadataKind(function) != LLVMDISubprogramMetadataKind) {
        function = scope_parent(emitter, function);
    }
    LLVMMetadataRef module = scope_parent(emitter, function);
    if (LLVMGetMetadataKind(module) != LLVMDINamespaceMetadataKind) return inlined_at;

    const char *name = arena_format(emitter->arena, "%s::%s", scope_name(emitter, module),
                                    scope_name(emitter, function));
    unsigned length = 0;
    const char *path = LLVMDIFileGetFilename(LLVMDIScopeGetFile(function), &length);
    MossCall call = {.line = LLVMDILocationGetLine(location), .inlined_at = inlined_at};
    call.function = add_string(emitter, name, strlen(name));
    call.file = add_string(emitter, path, length);
    return add_call(emitter, call);
}

// The recursion is as deep as LLVM has inlined, which lazy_function.c bounds.
uint32_t calls_add_location(Emitter *emitter, LLVMMetadataRef location) {
    if (!location) return MOSS_NO_CALL;
    Map *numbers = &emitter->backtrace->call_numbers;
    const uint32_t *number = map_get(numbers, location);
    if (number) return *number;
    uint32_t inlined_at = calls_add_location(emitter, LLVMDILocationGetInlinedAt(location));
    return *new_number(emitter, numbers, location, add_inlined(emitter, location, inlined_at));
}

bool symbol_is_helper(const char *symbol) {
    return strncmp(symbol, "moss.", strlen("moss.")) == 0;
}

// A derived function is shown, since it may be the one that recurs.
uint32_t calls_add_function(Emitter *emitter, const char *symbol) {
    if (symbol_is_helper(symbol)) return MOSS_NO_CALL;
    MossCall call = {.function = add_string(emitter, symbol, strlen(symbol))};
    call.file = add_string(emitter, "", 0);
    return add_call(emitter, call);
}
