// The C library functions that LLVM calls of its own accord, which a freestanding program must
// bring.
#ifndef MOSS_RUNTIME_FREESTANDING_LIBC_H
#define MOSS_RUNTIME_FREESTANDING_LIBC_H

#include <stddef.h>

void *memcpy(void *target, const void *source, size_t size);
void *memmove(void *target, const void *source, size_t size);
void *memset(void *target, int byte, size_t size);
int memcmp(const void *left, const void *right, size_t size);
int bcmp(const void *left, const void *right, size_t size);
void *memchr(const void *bytes, int byte, size_t size);
size_t strlen(const char *text);
double fmod(double dividend, double divisor);
float fmodf(float dividend, float divisor);

#endif
