// Sets up the C heap for a compiler's needs.
#ifndef MOSS_DRIVER_SYSTEM_MALLOC_TUNING_H
#define MOSS_DRIVER_SYSTEM_MALLOC_TUNING_H

void malloc_tune(void);

#endif
