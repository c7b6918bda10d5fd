// The forms that documentation can take.
#ifndef MOSS_DRIVER_DOC_RENDER_H
#define MOSS_DRIVER_DOC_RENDER_H

#include "driver/doc/module.h"

// Each `doc_print` function prints on standard output.
void doc_print_list(Arena *arena, DocModuleList modules);
void doc_print_text(Arena *arena, DocModuleList modules);
void doc_print_markdown(Arena *arena, const char *title, DocModuleList modules);

// Makes the folder if it is missing. Returns false after reporting.
bool doc_write_site(Context *context, const char *folder, const char *title, DocModuleList modules);

#endif
