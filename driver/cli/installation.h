// Where the compiler's own files are.
#ifndef MOSS_DRIVER_CLI_INSTALLATION_H
#define MOSS_DRIVER_CLI_INSTALLATION_H

#include "driver/cli/options.h"
#include "sema/sema.h"

// The `lib/moss` that holds the runtime and the standard library. Returns NULL after reporting.
const char *installation_folder(Context *context);

// What the command line asks of the checker, with the installed library. Returns false after
// reporting.
bool installation_sema_options(Context *context, const Options *options, SemaOptions *result);

#endif
