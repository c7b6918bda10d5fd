// Reports a wrong command line, always in one line.
#ifndef MOSS_DRIVER_CLI_USAGE_H
#define MOSS_DRIVER_CLI_USAGE_H

#include "frontend/base/context.h"

// Returns false, so that a caller can fail in the same statement.
bool usage_error(Context *context, const char *format, ...) PRINTF_LIKE(2);

// Reports that `word` is no `kind` of thing. Offers the nearest known name, else gives `advice`.
bool usage_unknown(Context *context, const char *kind, const char *word, StringList known,
                   const char *advice);

// As usage_unknown, where the caller has already sought the `nearest` name, which may be NULL.
bool usage_offer(Context *context, const char *kind, const char *word, const char *nearest,
                 const char *advice);

#endif
