// Sets up the C heap for a compiler's needs.
#ifndef MOSS_DRIVER_HEAP_H
#define MOSS_DRIVER_HEAP_H

void heap_tune(void);

#endif
