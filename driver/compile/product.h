// What a compilation makes. All of it lives in the context's arena.
#ifndef MOSS_DRIVER_COMPILE_PRODUCT_H
#define MOSS_DRIVER_COMPILE_PRODUCT_H

#include "driver/system/file.h"
#include "sema/check/declarations/testing.h"

typedef struct {
    Bytes bytes;
    const char *c_header; // Of a library, else NULL.
    StringList c_inputs;  // The headers that `.c` files include, and the libraries found by `-L`.
    TestCaseList tests;   // The tests that a test program can run, in its order.
} Product;

#endif
