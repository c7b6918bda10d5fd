// The text of the files that make a site.
#ifndef MOSS_DRIVER_DOC_HTML_H
#define MOSS_DRIVER_DOC_HTML_H

#include "driver/doc/module.h"

// Each file of a site has this mark near its start, which is how a later run knows that it may
// overwrite the file.
#define SITE_MARK "Written by moss doc"

typedef struct {
    Arena *arena;
    const char *title;
    DocModuleList modules;
} Site;

const char *html_file_name(Arena *arena, const DocModule *module);
const char *html_front_page(const Site *site);
const char *html_module_page(const Site *site, const DocModule *module);

// What search.js looks through. The index is a script, since a page at a file: address cannot fetch
// data.
const char *html_search_index(const Site *site);

#endif
