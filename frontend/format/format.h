// Lays out a file of either syntax in the one style that docs/formatting.md describes.
#ifndef MOSS_FRONTEND_FORMAT_FORMAT_H
#define MOSS_FRONTEND_FORMAT_FORMAT_H

#include "frontend/base/context.h"

// Parses the source and returns its formatted text, which lives in the context's arena. Returns
// NULL after reporting why if the source has syntax errors, or if the text would parse differently.
const char *format_source(Context *context, Source *source);

#endif
