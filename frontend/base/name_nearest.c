// The edit distance behind "did you mean".
#include "frontend/base/name.h"

#include <ctype.h>
#include <string.h>

enum { LONGEST_COMPARED = 64, SHORTEST_SWAPPED = 3, SHORTEST_MISTYPED = 5 };

static size_t smaller(size_t a, size_t b) {
    return a < b ? a : b;
}

static bool same_letter(char a, char b) {
    return tolower((unsigned char)a) == tolower((unsigned char)b);
}

// Counts insertions, deletions, replacements and swaps of neighbours. Case is ignored.
static size_t edit_distance(const char *a, size_t a_length, const char *b, size_t b_length) {
    uint8_t cost[LONGEST_COMPARED + 1][LONGEST_COMPARED + 1];
    for (size_t j = 0; j <= b_length; j++) cost[0][j] = (uint8_t)j;
    for (size_t i = 1; i <= a_length; i++) {
        cost[i][0] = (uint8_t)i;
        for (size_t j = 1; j <= b_length; j++) {
            size_t best = smaller(cost[i - 1][j], cost[i][j - 1]) + 1;
            best = smaller(best, cost[i - 1][j - 1] + (same_letter(a[i - 1], b[j - 1]) ? 0U : 1U));
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                best = smaller(best, cost[i - 2][j - 2] + 1U);
            }
            cost[i][j] = (uint8_t)best;
        }
    }
    return cost[a_length][b_length];
}

const char *name_nearest(const char *wanted, const char *const *candidates, size_t count) {
    size_t wanted_length = strlen(wanted);
    if (wanted_length > LONGEST_COMPARED) return NULL;

    // Allow one edit for each three letters, since any two short names are only an edit or two
    // apart.
    size_t too_far = (wanted_length + 1) / 3 + 1;
    const char *nearest = NULL;
    for (size_t i = 0; i < count; i++) {
        size_t length = strlen(candidates[i]);
        if (length > LONGEST_COMPARED || strcmp(candidates[i], wanted) == 0) continue;
        if (length >= wanted_length + too_far || wanted_length >= length + too_far) continue;
        size_t distance = edit_distance(wanted, wanted_length, candidates[i], length);
        if (distance < too_far) {
            too_far = distance;
            nearest = candidates[i];
        }
    }
    return nearest;
}

static bool differs_only_in_style(const char *a, const char *b) {
    for (; *a && same_letter(*a, *b); b += strspn(b + 1, "_") + 1) a += strspn(a + 1, "_") + 1;
    return !*a && !*b;
}

static bool is_inside_word(const char *name, size_t at) {
    return at > 0 && islower((unsigned char)name[at]) && isalpha((unsigned char)name[at - 1]) &&
           islower((unsigned char)name[at + 1]);
}

// Names that are meant to differ mostly do so in a digit, or at either end of a word: `pos_x` and
// `pos_y`, `item` and `items`, `sin` and `asin`.
bool name_is_slip_for(const char *written, const char *meant) {
    if (differs_only_in_style(written, meant)) return strlen(meant) > 1;
    const char *longer = strlen(written) > strlen(meant) ? written : meant;
    const char *other = longer == written ? meant : written;
    size_t length = strlen(longer);
    size_t at = 0;
    while (longer[at] == other[at]) at++;
    bool is_as_long = length == strlen(other);
    if (is_as_long && longer[at] == other[at + 1] && longer[at + 1] == other[at]) {
        return length >= SHORTEST_SWAPPED && isalpha((unsigned char)longer[at]) &&
               isalpha((unsigned char)other[at]) && strcmp(longer + at + 2, other + at + 2) == 0;
    }
    return length >= SHORTEST_MISTYPED && is_inside_word(longer, at) &&
           strcmp(longer + at + 1, other + at + is_as_long) == 0;
}
