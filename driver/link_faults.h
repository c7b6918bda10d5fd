// Turns a linker's complaints into errors in the user's terms.
#ifndef MOSS_DRIVER_LINK_FAULTS_H
#define MOSS_DRIVER_LINK_FAULTS_H

#include "driver/link.h"

// Reports the libraries and `extern` functions that the linker missed. Returns whether it did any.
bool link_faults_explain(const Link *link, const char *printed);

#endif
