// Finds the files around a request's document, on the disk and in the editor.
#ifndef MOSS_DRIVER_LSP_LISTING_H
#define MOSS_DRIVER_LSP_LISTING_H

#include "driver/lsp/request.h"

// The paths of the other open documents, of what the document imports, and of every source in the
// workspace's folders, each file once. A document outside the folders brings the files beside it.
StringList listing_other_sources(const Request *request);

// The modules and folders that `use` could name in `subfolder`, which is empty or ends in `/`.
StringList listing_modules(const Request *request, const char *subfolder, bool only_standard);

#endif
