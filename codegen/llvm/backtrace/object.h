// Reads and extends an object that LLVM has just written. This is all that the table's builder
// knows of the format, which is 64-bit ELF.
#ifndef MOSS_CODEGEN_LLVM_BACKTRACE_OBJECT_H
#define MOSS_CODEGEN_LLVM_BACKTRACE_OBJECT_H

#include "frontend/base/vector.h"

#include <stdbool.h>

typedef struct {
    const char *start;
    size_t size;
} ObjectBytes;

typedef struct {
    const char *name;
    uint32_t start; // Both count from the start of its section.
    uint32_t end;
} ObjectFunction;
typedef VECTOR(ObjectFunction) ObjectFunctionList;

ObjectFunctionList object_functions(Arena *arena, ObjectBytes object);

// A copy in which each address is an offset in its own section. Empty if there is no such section.
ObjectBytes object_section(Arena *arena, ObjectBytes object, const char *name);

// A copy of the object in which the section has new contents. Empty if there is no such section.
ObjectBytes object_replace_section(Arena *arena, ObjectBytes object, const char *name,
                                   ObjectBytes contents);

#endif
