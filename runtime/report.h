// Writes the runtime's last words to standard error. Nothing here allocates.
#ifndef MOSS_RUNTIME_REPORT_H
#define MOSS_RUNTIME_REPORT_H

#include "runtime/abi.h"

#include <stdbool.h>

// Sends out what the program wrote, and starts the line `file:line:column: label: `.
void moss_report_begin(MossSite site, const char *label);
void moss_report_bytes(const char *bytes, size_t length);
void moss_report_text(const char *text);
void moss_report_number(int64_t value, bool is_unsigned);

// Ends the line, adds a backtrace if the program has the table for one, and exits.
_Noreturn void moss_report_end(int32_t status);

#endif
