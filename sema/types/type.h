// Types. Structural ones are interned, so two types are the same exactly when their pointers are.
#ifndef MOSS_SEMA_TYPES_TYPE_H
#define MOSS_SEMA_TYPES_TYPE_H

#include "frontend/base/context.h"
#include "frontend/base/map.h"

typedef enum {
    TYPE_U8,
    TYPE_U16,
    TYPE_U32,
    TYPE_U64,
    TYPE_I8,
    TYPE_I16,
    TYPE_I32,
    TYPE_I64,
    TYPE_F32,
    TYPE_F64,
    TYPE_RAT,
    TYPE_STR,
    TYPE_UNIT,
    TYPE_VOID,
    TYPE_POINTER, // `rt::ptr`

    // The next five kinds exist only while checking.
    TYPE_POISON,            // Something that has been reported; it fits anywhere.
    TYPE_WHOLE_CONSTANT,    // A constant that has no type yet, and is an i64 by default.
    TYPE_QUOTIENT_CONSTANT, // A constant that is a rat by default, but truncates beside an integer.
    TYPE_RATIO_CONSTANT,    // A constant with a ratio literal in it.
    TYPE_UNDECIDED,         // Branches or items that have no type in common, or no items at all.

    TYPE_LIST,      // item, length
    TYPE_TUPLE,     // members
    TYPE_UNION,     // members, in order of id; none is a union or void.
    TYPE_FUNCTION,  // members (the parameters), item (the result), effects
    TYPE_REFERENCE, // item; only as a function's parameter.
    TYPE_RECORD,    // name, members, field_names; every error type is one.
    TYPE_ENUM,      // name, field_names

    TYPE_PARAMETER, // name; stands for a type argument while it is inferred.
    TYPE_TAG,       // name; one module's effect.
    TYPE_EFFECTS,   // members: tags and parameters, in order of id.
} TypeKind;

enum { SIMPLE_TYPE_COUNT = TYPE_UNDECIDED + 1, UNSIZED = -1 };

typedef struct Type Type;
typedef VECTOR(Type *) TypeList;
typedef struct TypeOrigin TypeOrigin;

typedef enum { ANSWER_UNKNOWN, ANSWER_NO, ANSWER_YES } CachedAnswer;

// What a value holds in its own bytes, leaving out the cells that it points at.
typedef struct {
    uint32_t size; // Roughly, in bytes.
    bool holds_cell;
    bool holds_array;
} InLine;

// The most bytes that an array takes. Past this, copying one costs more than a buffer does.
enum { ARRAY_SIZE_LIMIT = 512 };

struct Type {
    TypeKind kind;
    uint32_t id; // Dense, in order of creation.
    Type *item;
    int64_t length; // UNSIZED for `[]T`.
    TypeList members;
    Type *effects;

    Name name;                // As declared. A union has one only if it was declared.
    Name module_name;         // Of the module that declares it.
    VECTOR(Name) field_names; // A record's fields, or an enum's members.
    TypeList arguments;       // Of an instance of a generic type.
    TypeOrigin *origin;       // The checker's notes on a declared type.
    bool is_error;
    bool is_wrapper; // An error type `!T`: its one member is the payload.

    bool is_untyped;    // Contains a constant's type or TYPE_UNDECIDED.
    bool has_parameter; // Contains a TYPE_PARAMETER.
    bool is_tag;        // A TYPE_PARAMETER that stands for effects.
    bool is_opaque;     // Contains a stand-in for any type, with which a generic is tried out.
    bool is_pending;    // A union whose members are still being resolved.
    bool is_recursive;  // A union that was named inside its own members.
    bool is_in_union;   // Some union has it as a member.
    uint32_t weight;    // The size of its spelling, which bounds endless instantiation.
    CachedAnswer boxed;
    CachedAnswer refcounted;
    bool is_measured;
    InLine in_line;
};

typedef struct {
    Context *context;
    Type *simple[SIMPLE_TYPE_COUNT]; // By kind.
    Type *pure;                      // The empty TYPE_EFFECTS.
    Map interned;
    uint32_t count;
} TypeTable;

void type_table_init(TypeTable *table, Context *context);

// Makes a type that is distinct from every other.
Type *type_new_nominal(TypeTable *table, TypeKind kind, Name name);
void type_set_arguments(Type *type, TypeList arguments);

// The constructors below give TYPE_POISON if any part is poison.
Type *type_list(TypeTable *table, Type *item, int64_t length);
Type *type_tuple(TypeTable *table, TypeList members);
Type *type_reference(TypeTable *table, Type *item);
Type *type_function(TypeTable *table, TypeList parameters, Type *result, Type *effects);

// Flattens, sorts and drops repeats. One member gives that member, and none gives void.
Type *type_union(TypeTable *table, TypeList members);
Type *type_union_of_two(TypeTable *table, Type *first, Type *second);
Type *type_errors(TypeTable *table, Type *type); // The union of those cases that are errors.
Type *type_effects(TypeTable *table, TypeList tags);

// Gives a pending union its members, and returns the type that stands for it from now on.
Type *type_finish_union(TypeTable *table, Type *pending, TypeList members);

bool type_is_integer(const Type *type);
bool type_is_signed(const Type *type); // A signed integer.
bool type_is_float(const Type *type);
bool type_is_machine_number(const Type *type); // An integer or a float.
bool type_is_number(const Type *type);
bool type_is_sequence(const Type *type);  // A list or a string.
bool type_is_aggregate(const Type *type); // A tuple or a record.
uint32_t type_bits(const Type *type);     // Of an integer or a float.
Type *type_item(const TypeTable *table, const Type *sequence);

// Any type can be seen as a set of cases: a union's members, none for void, or just itself.
uint32_t type_case_count(const Type *type);
Type *type_case(Type *type, uint32_t index);
int32_t type_case_index(const Type *type, const Type *member); // -1 if it is not one.

// A tuple or record that holds a union of which it is a member lives on the heap, everywhere.
bool type_is_boxed(Type *type);

// Whether the type's values may point at cells.
bool type_is_refcounted(Type *type);

// Whether a value of one type is a value of the other as it stands: they differ at most in a
// function's tags, a list's known length, or `str` against `[]u8`. The back end tells arrays apart
// as well.
bool type_same_representation(const Type *first, const Type *second);

// An array is a small `[N]T` whose items lie in line. These two need every record that the type
// holds to be complete.
bool type_is_array(Type *type);
InLine type_in_line(Type *type);

const char *type_spelling(Arena *arena, const Type *type, Syntax syntax);

#endif
