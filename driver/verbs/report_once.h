// Prints the diagnostics of several roots, so that a module they share has its errors shown once.
#ifndef MOSS_DRIVER_VERBS_REPORT_ONCE_H
#define MOSS_DRIVER_VERBS_REPORT_ONCE_H

#include "driver/cli/options.h"
#include "frontend/base/map.h"

// What has been printed so far. The context outlives those of the roots.
typedef struct {
    Context *context;
    Map keys;
} ReportedErrors;

// Prints the diagnostics that are new, on standard error.
void report_once(ReportedErrors *shown, const Diagnostics *diagnostics, const Options *options);

#endif
