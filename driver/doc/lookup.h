// Finds the modules and names that the operands of `moss doc` stand for. Each function returns
// false after reporting.
#ifndef MOSS_DRIVER_DOC_LOOKUP_H
#define MOSS_DRIVER_DOC_LOOKUP_H

#include "driver/doc/module.h"

// Adds the standard library's modules, in order of name.
bool doc_lookup_library(const DocReader *reader, DocModuleList *modules);

// Adds a module, a file or the modules of a folder. With `::name`, the module keeps only that
// entry.
bool doc_lookup(const DocReader *reader, const char *operand, DocModuleList *modules);

#endif
