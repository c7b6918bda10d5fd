// ELF by hand, since LLVM-C neither gives a relocation's addend nor changes an object.
#include "codegen/llvm/backtrace/object.h"

#include <elf.h>
#include <string.h>

// The relocations that write an address or a distance into a debug section.
static const struct {
    uint16_t machine;
    uint32_t type;
    uint8_t size;
    bool subtracts;
} relocation_kinds[] = {
    {EM_X86_64, R_X86_64_64, 8, false}, {EM_AARCH64, R_AARCH64_ABS64, 8, false},
    {EM_RISCV, R_RISCV_64, 8, false},   {EM_RISCV, R_RISCV_ADD16, 2, false},
    {EM_RISCV, R_RISCV_SUB16, 2, true}, {EM_RISCV, R_RISCV_ADD32, 4, false},
    {EM_RISCV, R_RISCV_SUB32, 4, true},
};

static const Elf64_Ehdr *header_of(ObjectBytes object) {
    return (const Elf64_Ehdr *)object.start;
}

static const Elf64_Shdr *section_at(ObjectBytes object, size_t index) {
    return (const Elf64_Shdr *)(object.start + header_of(object)->e_shoff) + index;
}

static const void *contents_of(ObjectBytes object, const Elf64_Shdr *section) {
    return object.start + section->sh_offset;
}

static const Elf64_Shdr *find_section(ObjectBytes object, const char *name) {
    const char *names = contents_of(object, section_at(object, header_of(object)->e_shstrndx));
    for (size_t i = 0; i < header_of(object)->e_shnum; i++) {
        if (strcmp(names + section_at(object, i)->sh_name, name) == 0) return section_at(object, i);
    }
    return NULL;
}

ObjectFunctionList object_functions(Arena *arena, ObjectBytes object) {
    ObjectFunctionList functions = {0};
    const Elf64_Shdr *table = find_section(object, ".symtab");
    if (!table) return functions;
    const Elf64_Sym *symbols = contents_of(object, table);
    const char *names = contents_of(object, section_at(object, table->sh_link));
    for (size_t i = 0; i < table->sh_size / sizeof *symbols; i++) {
        const Elf64_Sym *symbol = &symbols[i];
        if (ELF64_ST_TYPE(symbol->st_info) != STT_FUNC || symbol->st_size == 0) continue;
        VECTOR_PUSH(arena, &functions,
                    (ObjectFunction){names + symbol->st_name, (uint32_t)symbol->st_value,
                                     (uint32_t)(symbol->st_value + symbol->st_size)});
    }
    return functions;
}

static void relocate(char *field, uint16_t machine, uint32_t type, uint64_t value) {
    for (size_t i = 0; i < COUNT_OF(relocation_kinds); i++) {
        if (relocation_kinds[i].machine != machine || relocation_kinds[i].type != type) continue;
        uint64_t number = 0;
        memcpy(&number, field, relocation_kinds[i].size);
        number += relocation_kinds[i].subtracts ? -value : value;
        memcpy(field, &number, relocation_kinds[i].size);
    }
}

ObjectBytes object_section(Arena *arena, ObjectBytes object, const char *name) {
    const Elf64_Shdr *section = find_section(object, name);
    if (!section) return (ObjectBytes){0};
    char *copy = arena_copy(arena, contents_of(object, section), section->sh_size);
    const Elf64_Shdr *table = find_section(object, arena_format(arena, ".rela%s", name));
    for (size_t i = 0; table && i < table->sh_size / sizeof(Elf64_Rela); i++) {
        const Elf64_Rela *entry = (const Elf64_Rela *)contents_of(object, table) + i;
        const Elf64_Sym *symbols = contents_of(object, section_at(object, table->sh_link));
        relocate(copy + entry->r_offset, header_of(object)->e_machine, ELF64_R_TYPE(entry->r_info),
                 symbols[ELF64_R_SYM(entry->r_info)].st_value + (uint64_t)entry->r_addend);
    }
    return (ObjectBytes){copy, section->sh_size};
}

// The contents go at the end of the file, so nothing else has to move.
ObjectBytes object_replace_section(Arena *arena, ObjectBytes object, const char *name,
                                   ObjectBytes contents) {
    const Elf64_Shdr *old = find_section(object, name);
    if (!old) return (ObjectBytes){0};
    Elf64_Shdr section = *old;
    section.sh_offset = (object.size + sizeof(uint64_t) - 1) / sizeof(uint64_t) * sizeof(uint64_t);
    section.sh_size = contents.size;

    size_t size = section.sh_offset + section.sh_size;
    char *copy = ARENA_ARRAY(arena, char, size);
    memcpy(copy, object.start, object.size);
    memcpy(copy + ((const char *)old - object.start), &section, sizeof section);
    memcpy(copy + section.sh_offset, contents.start, contents.size);
    return (ObjectBytes){copy, size};
}
