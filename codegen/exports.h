// The functions through which C calls a library.
#ifndef MOSS_CODEGEN_EXPORTS_H
#define MOSS_CODEGEN_EXPORTS_H

#include "codegen/emitter.h"

// Declares them under their C names. They get their bodies with the other routines.
void exports_declare(Emitter *emitter);

#endif
