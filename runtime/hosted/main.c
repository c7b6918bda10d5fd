// The entry point of a hosted program. It stands alone so that a library does not bring it along.
#include "runtime/program.h"

#include <unistd.h>

int main(int count, char **arguments) {
    (void)count;
    moss_start(arguments, environ);
}
