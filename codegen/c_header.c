// Writes the C header of a library. exports.c makes the functions that it declares.
#include "codegen/codegen.h"

#include "sema/check/declarations/c_name.h"

#include <inttypes.h>

static const char *const c_types[SIMPLE_TYPE_COUNT] = {
    [TYPE_U8] = "uint8_t",   [TYPE_U16] = "uint16_t", [TYPE_U32] = "uint32_t",
    [TYPE_U64] = "uint64_t", [TYPE_I8] = "int8_t",    [TYPE_I16] = "int16_t",
    [TYPE_I32] = "int32_t",  [TYPE_I64] = "int64_t",  [TYPE_F32] = "float",
    [TYPE_F64] = "double",   [TYPE_STR] = "char",     [TYPE_UNIT] = "void",
};

static const char preamble[] =
    "/* The C interface of a Moss library, written by `moss build --lib`.\n"
    " *\n"
    " * Arguments stay yours: they are never changed, freed or kept. A string ends in a NUL, and "
    "a\n"
    " * list is a pointer and a number of items. NULL stands for an empty one.\n"
    " *\n"
    " * A string or list that is returned is yours, and never NULL: release it with free(). The\n"
    " * length of a list is written through the last argument, unless that is NULL.\n"
    " *\n"
    " * Nothing needs setting up. Any thread may call, and calls take turns. A panic prints its\n"
    " * message and ends the process with status 101.\n"
    " */\n";

typedef struct {
    Arena *arena;
    Text text;
} Writer;

static void put(Writer *writer, const char *string) {
    text_append(writer->arena, &writer->text, string);
}

// A space goes between any two characters that could end the comment, nest one or make a trigraph.
static void put_documentation(Writer *writer, const char *documentation) {
    put(writer, "/** ");
    for (const char *at = documentation; *at; at++) {
        text_append_bytes(writer->arena, &writer->text, at, 1);
        if (*at == '\n') put(writer, at[1] == '\n' ? " *" : " * ");
        bool is_mark = (at[0] == '*' && at[1] == '/') || (at[0] == '/' && at[1] == '*');
        if (is_mark || (at[0] == '?' && at[1] == '?')) put(writer, " ");
    }
    put(writer, " */\n");
}

static const char *base_type(const Type *type) {
    return c_types[type->kind == TYPE_LIST ? type->item->kind : type->kind];
}

// Returns how many of `names` the parameter has used.
static uint32_t put_parameter(Writer *writer, const Type *type, const char *const *names) {
    Arena *arena = writer->arena;
    Text *text = &writer->text;
    if (ir_export_passes_length(type)) {
        text_append_format(arena, text, "const %s *%s, size_t %s", base_type(type), names[0],
                           names[1]);
        return 2;
    }
    if (type->kind == TYPE_LIST && type->length > 0) {
        text_append_format(arena, text, "const %s %s[%" PRId64 "]", base_type(type), names[0],
                           type->length);
    } else if (type_is_sequence(type)) {
        text_append_format(arena, text, "const %s *%s", base_type(type), names[0]);
    } else {
        text_append_format(arena, text, "%s %s", base_type(type), names[0]);
    }
    return 1;
}

static void put_export(Writer *writer, const IrExport *export) {
    const IrFunction *function = export->function;
    const char *const *names = export->parameter_names.items;
    if (export->documentation) put_documentation(writer, export->documentation);
    text_append_format(writer->arena, &writer->text, "%s %s%s(", base_type(function->result),
                       type_is_sequence(function->result) ? "*" : "", export->symbol);
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        if (i > 0) put(writer, ", ");
        names += put_parameter(writer, function->locals.items[i].type, names);
    }
    if (function->result->kind == TYPE_LIST) {
        text_append_format(writer->arena, &writer->text, "%ssize_t *%s",
                           function->parameter_count > 0 ? ", " : "", *names);
    }
    put(writer, export->parameter_names.count == 0 ? "void);\n\n" : ");\n\n");
}

const char *codegen_c_header(const IrProgram *program) {
    Writer writer = {.arena = &program->context->arena};
    const char *guard =
        c_name_spell(writer.arena, arena_format(writer.arena, "MOSS_%s_H", program->name));
    put(&writer, preamble);
    text_append_format(writer.arena, &writer.text, "#ifndef %s\n#define %s\n\n", guard, guard);
    put(&writer, "#include <stddef.h>\n#include <stdint.h>\n\n");
    put(&writer, "#ifdef __cplusplus\nextern \"C\" {\n#endif\n\n");
    for (uint32_t i = 0; i < program->exports.count; i++) {
        put_export(&writer, &program->exports.items[i]);
    }
    put(&writer, "#ifdef __cplusplus\n}\n#endif\n\n#endif\n");
    return text_string(&writer.text);
}
