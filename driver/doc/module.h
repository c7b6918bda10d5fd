// What `moss doc` knows of a module: its opening comment, and each public name.
#ifndef MOSS_DRIVER_DOC_MODULE_H
#define MOSS_DRIVER_DOC_MODULE_H

#include "sema/sema.h"

typedef struct {
    Name name;
    const char *signature; // Only a record or an enum takes several lines.
    const char *comment;   // Empty if there is none.
    bool is_type;
} DocEntry;

typedef struct {
    const char *name; // As `use` spells it.
    const char *comment;
    VECTOR(DocEntry) entries; // In the order of the source.
    StringList private_names;
    bool is_program;
} DocModule;
typedef VECTOR(DocModule) DocModuleList;

typedef struct {
    Context *context;
    SemaOptions checking;
} DocReader;

// Only a syntax error stops a file from being read. Returns false after reporting.
bool doc_module_read(const DocReader *reader, const char *path, const char *name,
                     DocModule *module);

// NULL if the module has no such public name.
const DocEntry *doc_module_find(const DocModule *module, const char *name);

#endif
