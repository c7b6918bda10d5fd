// Prints diagnostics on standard error, in the form that the command line asks for.
#ifndef MOSS_DRIVER_CLI_REPORT_H
#define MOSS_DRIVER_CLI_REPORT_H

#include "driver/cli/options.h"

void report_print(const Diagnostics *diagnostics, const Options *options);

#endif
