// Rewrites a file from the classic syntax in the current one, with the same meaning and comments.
#ifndef MOSS_SEMA_MIGRATE_MIGRATE_H
#define MOSS_SEMA_MIGRATE_MIGRATE_H

#include "sema/sema.h"

// Returns the new text, formatted, in the context's arena; a file in the current syntax is only
// formatted. Returns NULL after reporting an error in the source, or what cannot be rewritten.
const char *migrate_source(Context *context, SemaOptions options, Source *source);

#endif
