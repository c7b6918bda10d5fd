// Finds the source files that the paths on a command line stand for.
#ifndef MOSS_DRIVER_SYSTEM_SOURCE_LIST_H
#define MOSS_DRIVER_SYSTEM_SOURCE_LIST_H

#include "frontend/base/context.h"

// Adds the path itself, or for a folder every `.ms` file under it, in order of name. Skips hidden
// entries and links to folders. Returns false after reporting a folder that it cannot read.
bool source_list_add(Context *context, StringList *paths, const char *path);

#endif
