// Derives the text of any value, as a format's hole asks for it.
#include "sema/derive/function.h"

enum { DEFAULT_DECIMALS = 6 };

// Where the text goes.
typedef struct {
    Deriver *deriver;
    IrBuilder *builder;
    IrPlace *out;
} Writer;

static Type *type_of(const Writer *writer, IrOperand value) {
    return ir_operand_type(writer->builder->function, value);
}

static void write_text(const Writer *writer, IrOperand text) {
    ir_grow(writer->builder, IR_APPEND, writer->out, text);
}

static void write_literal(const Writer *writer, const char *text) {
    write_text(writer, ir_string(writer->builder, text));
}

static void write_with(const Writer *writer, Primitive primitive, IrOperand value) {
    derive_primitive(writer->builder, primitive, (IrOperand[]){ir_reference(writer->out), value});
}

static uint32_t base_of(char verb) {
    switch (verb) {
    case 'x': return 16;
    case 'o': return 8;
    case 'b': return 2;
    default: return 10;
    }
}

static void show_digits(const Writer *writer, IrOperand value, uint32_t base, int32_t precision) {
    IrBuilder *builder = writer->builder;
    bool is_signed = type_is_signed(type_of(writer, value));
    IrOperand arguments[] = {
        ir_reference(writer->out),
        ir_cast(builder, builder->types->simple[is_signed ? TYPE_I64 : TYPE_U64], value),
        ir_integer(builder, TYPE_U32, base),
        ir_integer(builder, TYPE_I32, precision < 0 ? 1 : (uint64_t)precision),
    };
    derive_primitive(builder, is_signed ? PRIMITIVE_FORMAT_SIGNED : PRIMITIVE_FORMAT_UNSIGNED,
                     arguments);
}

static void show_integer(const Writer *writer, IrOperand value, FormatSpec spec) {
    if (spec.verb != 'c') {
        show_digits(writer, value, base_of(spec.verb), spec.precision);
    } else if (type_of(writer, value)->kind == TYPE_U8) {
        ir_grow(writer->builder, IR_PUSH, writer->out, value);
    } else {
        write_with(writer, PRIMITIVE_FORMAT_CODE_POINT, derive_word(writer->builder, value));
    }
}

static void show_fraction(const Writer *writer, Primitive primitive, IrOperand value,
                          FormatSpec spec) {
    int32_t precision = spec.verb == 'f' && spec.precision < 0 ? DEFAULT_DECIMALS : spec.precision;
    IrOperand arguments[] = {ir_reference(writer->out), value,
                             ir_integer(writer->builder, TYPE_I32, (uint64_t)precision)};
    derive_primitive(writer->builder, primitive, arguments);
}

static void show_string(const Writer *writer, IrOperand value, FormatSpec spec, bool is_nested) {
    IrBuilder *builder = writer->builder;
    if (is_nested) {
        write_with(writer, PRIMITIVE_FORMAT_QUOTED, value);
    } else if (spec.precision < 0) {
        write_text(writer, value);
    } else {
        IrOperand arguments[] = {ir_reference(writer->out), ir_length(builder, writer->out),
                                 ir_integer(builder, TYPE_I64, (uint64_t)spec.precision)};
        write_text(writer, value);
        derive_primitive(builder, PRIMITIVE_FORMAT_TRUNCATE, arguments);
    }
}

static void show_by_call(const Writer *writer, IrOperand value) {
    derive_call(writer->deriver, writer->builder, DERIVE_SHOW, ir_reference(writer->out), value);
}

static void show_unpadded(const Writer *writer, IrOperand value, FormatSpec spec, bool is_nested) {
    const Type *type = type_of(writer, value);
    bool is_text = spec.verb == 's' && derive_is_bytes(writer->builder, type);
    switch (is_text ? TYPE_STR : type->kind) {
    case TYPE_F32: show_fraction(writer, PRIMITIVE_FORMAT_F32, value, spec); break;
    case TYPE_F64: show_fraction(writer, PRIMITIVE_FORMAT_F64, value, spec); break;
    case TYPE_RAT: show_fraction(writer, PRIMITIVE_FORMAT_RAT, value, spec); break;
    case TYPE_STR: show_string(writer, value, spec, is_nested); break;
    case TYPE_UNIT: write_literal(writer, "_"); break;
    case TYPE_FUNCTION: write_literal(writer, "<function>"); break;
    case TYPE_POINTER:
        write_literal(writer, "0x");
        show_digits(writer, value, 16, -1);
        break;
    case TYPE_LIST:
    case TYPE_TUPLE:
    case TYPE_UNION:
    case TYPE_RECORD:
    case TYPE_ENUM: show_by_call(writer, value); break;
    default: show_integer(writer, value, spec);
    }
}

static uint8_t alignment_of(const Type *type, FormatSpec spec) {
    if (spec.align) return (uint8_t)spec.align;
    return type_is_number(type) ? '>' : '<';
}

static void show_padded(const Writer *writer, IrOperand value, FormatSpec spec, bool is_nested) {
    IrBuilder *builder = writer->builder;
    if (spec.width == 0) {
        show_unpadded(writer, value, spec, is_nested);
        return;
    }
    IrOperand arguments[] = {
        ir_reference(writer->out),
        ir_length(builder, writer->out),
        ir_integer(builder, TYPE_I64, (uint64_t)spec.width),
        ir_integer(builder, TYPE_U8, alignment_of(type_of(writer, value), spec)),
        ir_integer(builder, TYPE_U8, (uint8_t)spec.fill),
    };
    show_unpadded(writer, value, spec, is_nested);
    derive_primitive(builder, PRIMITIVE_FORMAT_PAD, arguments);
}

// Whether the hole shows this member otherwise than its union's own function would.
static bool is_shown_specially(const Type *member, FormatSpec spec, bool is_nested) {
    if (member->kind == TYPE_STR) return !is_nested;
    return type_is_number(member) && (spec.verb != 'v' || spec.width > 0 || spec.precision >= 0);
}

static void show_union(const Writer *writer, IrOperand value, FormatSpec spec, bool is_nested) {
    IrBuilder *builder = writer->builder;
    IrPlace *whole = ir_place(builder, value);
    IrBlock *end = ir_new_block(builder, "shown");
    TypeList members = type_of(writer, value)->members;
    for (uint32_t i = 0; i < members.count; i++) {
        if (!is_shown_specially(members.items[i], spec, is_nested)) continue;
        IrBlock *next = derive_when(builder, ir_is(builder, whole, members.items[i]));
        show_padded(writer, derive_load_payload(builder, whole, members.items[i]), spec, is_nested);
        ir_jump(builder, end);
        ir_enter(builder, next);
    }
    show_padded(writer, value, spec, is_nested);
    ir_enter(builder, end);
}

void derive_show(Deriver *deriver, IrBuilder *builder, IrPlace *out, IrOperand value,
                 FormatSpec spec, bool is_nested) {
    Writer writer = {deriver, builder, out};
    if (type_of(&writer, value)->kind == TYPE_UNION) {
        show_union(&writer, value, spec, is_nested);
    } else {
        show_padded(&writer, value, spec, is_nested);
    }
}

static void show_part(const Writer *writer, IrOperand part) {
    show_unpadded(writer, part, FORMAT_PLAIN, true);
}

static void show_items(const Writer *writer, IrPlace *list) {
    IrBuilder *builder = writer->builder;
    write_literal(writer, "[");
    ItemLoop loop = derive_loop_begin(builder, ir_length(builder, list));
    IrOperand zero = ir_integer(builder, TYPE_I64, 0);
    IrBlock *item = derive_when(builder, ir_binary(builder, OPERATOR_GREATER, loop.index, zero));
    write_literal(writer, ", ");
    ir_enter(builder, item);
    show_part(writer, derive_load_item(builder, list, loop));
    derive_loop_end(builder, loop);
    write_literal(writer, "]");
}

static bool has_named_fields(const Type *type) {
    return type->kind == TYPE_RECORD && !type->is_wrapper;
}

static const char *text_before_field(Arena *arena, const Type *type, uint32_t field) {
    if (has_named_fields(type)) {
        Name name = type->field_names.items[field];
        return field == 0 ? arena_format(arena, "%s { %s = ", type->name, name)
                          : arena_format(arena, ", %s = ", name);
    }
    if (field > 0) return ", ";
    return type->is_wrapper ? arena_format(arena, "%s(", type->name) : "(";
}

static bool is_only_a_name(const Type *type) {
    if (type->is_wrapper) return type->members.items[0]->kind == TYPE_UNIT;
    return type->members.count == 0;
}

static void show_fields(const Writer *writer, IrPlace *aggregate, const Type *type) {
    if (is_only_a_name(type)) {
        write_literal(writer, type->name);
        return;
    }
    for (uint32_t i = 0; i < type->members.count; i++) {
        write_literal(writer, text_before_field(writer->builder->arena, type, i));
        show_part(writer, derive_load_field(writer->builder, aggregate, i));
    }
    write_literal(writer, has_named_fields(type) ? " }" : ")");
}

static void show_member(const Writer *writer, IrPlace *whole, TypeList members) {
    IrBuilder *builder = writer->builder;
    for (uint32_t i = 0; i < members.count; i++) {
        IrBlock *next = derive_when(builder, ir_is(builder, whole, members.items[i]));
        show_part(writer, derive_load_payload(builder, whole, members.items[i]));
        ir_return(builder, ir_unit(builder));
        ir_enter(builder, next);
    }
    ir_unreachable(builder);
}

static IrOperand member_names(IrBuilder *builder, const Type *type) {
    Type *list = type_list(builder->types, builder->types->simple[TYPE_STR], UNSIZED);
    Constant *names = constant_new(builder->arena, list);
    names->count = type->field_names.count;
    names->items = ARENA_ARRAY(builder->arena, const Constant *, names->count);
    for (size_t i = 0; i < names->count; i++) {
        names->items[i] = ir_string(builder, type->field_names.items[i]).constant;
    }
    return ir_constant(names);
}

static void show_enum(const Writer *writer, IrOperand value) {
    IrBuilder *builder = writer->builder;
    IrPlace *names = ir_place(builder, member_names(builder, type_of(writer, value)));
    write_text(writer,
               ir_load(builder, ir_item(builder, names, derive_word(builder, value), true)));
}

void derive_show_body(Deriver *deriver, IrBuilder *builder, IrPlace *first, IrPlace *second,
                      IrFunction *custom) {
    Writer writer = {deriver, builder, first};
    IrOperand value = ir_load(builder, second);
    const Type *type = type_of(&writer, value);
    if (custom) {
        write_text(&writer, ir_call(builder, custom, &value, 1));
    } else if (type->kind == TYPE_LIST) {
        show_items(&writer, second);
    } else if (type->kind == TYPE_UNION) {
        show_member(&writer, second, type->members);
    } else if (type->kind == TYPE_ENUM) {
        show_enum(&writer, value);
    } else {
        show_fields(&writer, second, type);
    }
    ir_return(builder, ir_unit(builder));
}
