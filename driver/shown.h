// Prints the diagnostics of several roots, so that a module they share has its faults shown once.
#ifndef MOSS_DRIVER_SHOWN_H
#define MOSS_DRIVER_SHOWN_H

#include "driver/options.h"
#include "frontend/map.h"

// What has been printed so far. The context outlives those of the roots.
typedef struct {
    Context *context;
    Map keys;
} Shown;

// Prints those that are new, on standard error.
void shown_render(Shown *shown, const Diagnostics *diagnostics, const Options *options);

#endif
