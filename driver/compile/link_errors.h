// Turns a linker's complaints into errors in the user's terms.
#ifndef MOSS_DRIVER_COMPILE_LINK_ERRORS_H
#define MOSS_DRIVER_COMPILE_LINK_ERRORS_H

#include "driver/compile/link.h"

// Reports the libraries and `extern` functions that the linker missed. Returns whether it reported
// any.
bool link_errors_explain(const Link *link, const char *printed);

#endif
