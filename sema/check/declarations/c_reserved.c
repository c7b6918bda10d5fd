// Lists the reserved names. C sets aside every name that starts with `__`, or with `_` and a
// capital, but most are free in practice, and a header keeps those as they were written.
#include "sema/check/declarations/c_reserved.h"

#include <ctype.h>
#include <string.h>

// The keywords of both languages, and the lower-case macros of their usual headers.
static const char reserved_words[] =
    " alignas alignof and and_eq asm auto bitand bitor bool break case catch char class co_await"
    " co_return co_yield compl complex concept const const_cast consteval constexpr constinit"
    " continue decltype default delete do double dynamic_cast else enum errno explicit export"
    " extern false float for friend goto i386 if imaginary inline int linux long mutable namespace"
    " new noexcept noreturn not not_eq nullptr operator or or_eq private protected public register"
    " reinterpret_cast requires restrict return short signed sizeof static static_assert"
    " static_cast stderr stdin stdout struct switch template this thread_local throw true try"
    " typedef typeid typename typeof typeof_unqual union unix unsigned using virtual void volatile"
    " while xor xor_eq EOF I NULL ";

// The types that <stdint.h> has limits for, as the macros spell them after `INT` or `UINT`.
static const char integer_kinds[] =
    " 8 16 32 64 MAX PTR _FAST8 _FAST16 _FAST32 _FAST64 _LEAST8 _LEAST16 _LEAST32 _LEAST64 ";

// The first words of keywords and of families of macros, such as `_Bool` and `_POSIX_SOURCE`.
static const char after_one_underscore[] =
    " ATFILE Accum Alignas Alignof Atomic BITS BitInt Bool Complex Countof DEFAULT DYNAMIC Decimal"
    " ExtInt FEATURES FORTIFY Float Fract GNU Generic ILP ISOC Imaginary LARGEFILE LP Nonnull"
    " Noreturn Null Nullable POSIX Pragma STDC STDINT SYS Sat Static Thread XOPEN ";

// The same for `__int128`, `__LINE__` and `__INT_MAX__`.
static const char after_two_underscores[] =
    " ARM ATOMIC AVX BASE BEGIN BFLT BIGGEST BITINT BLKCNT BLKSIZE BOOL BYTE CET CHAR CLANG CLOCK"
    " CLOCKID CONSTANT COUNTER CPU DADDR DATE DBL DEC DECIMAL DEPRECATED DEV ELF END EXCEPTIONS FD"
    " FILE FINITE FLOAT FLT FPCLASS FSBLKCNT FSFILCNT FSID FSWORD FUNCTION FXSR GCC GID GLIBC"
    " GLIBCXX GNU GNUC GNUG GXX HAVE ID INCLUDE INO INT INTMAX INTPTR KERNEL KEY LDBL LDOUBLE LEAF"
    " LINE LITTLE LLONG LONG LP MEMORY MMX MODE NLINK NO OBJC OFF OPENCL OPTIMIZE ORDER PIC PID"
    " PIE POINTER PRAGMA PRETTY PTRDIFF RLIM S16 S32 S64 SCHAR SEG SHRT SIG SIZE SIZEOF SLONG"
    " SLONGWORD SQUAD SSE SSIZE STATFS STDC STDCPP STDDEF STRICT SUSECONDS SWORD SYSCALL THROW"
    " THROWNL TIME TIMER TIMESIZE TIMESTAMP U16 U32 U64 UID UINT UINTMAX UINTPTR ULONG ULONGWORD"
    " UQUAD USE USECONDS UWORD VA VERSION WCHAR WINT WORDSIZE aarch64 alignof always amd64 asm"
    " attr attribute auto bf16 builtin cdecl clang code complex const cplusplus cpp decltype"
    " extension extern fastcall flexarr float128 float80 fortify fp16 func glibc gnu has i386 imag"
    " inline int128 k8 label linux llvm null pic pie private ptr real restrict returns riscv seg"
    " signed stdcall thread tune typeof unix volatile wur x86 ";

static bool is_listed(const char *list, const char *word, size_t length) {
    for (const char *at = list + 1; *at; at += strcspn(at, " ") + 1) {
        if (strncmp(at, word, length) == 0 && at[length] == ' ') return true;
    }
    return false;
}

// Whether the name is `INT` or `UINT`, then one of `kinds`, and then the part at `suffix`.
static bool is_integer_macro(const char *name, const char *kinds, const char *suffix) {
    if (*name == 'U') name++;
    if (strncmp(name, "INT", strlen("INT")) != 0) return false;
    const char *kind = name + strlen("INT");
    return is_listed(kinds, kind, (size_t)(suffix - kind));
}

// An unsigned type has no `_MIN`.
static bool is_limit(const char *name, const char *suffix) {
    if (!is_listed(" _MAX _MIN _WIDTH ", suffix, strlen(suffix))) return false;
    size_t length = (size_t)(suffix - name);
    bool is_unsigned = *name == 'U' || is_listed(" SIZE ", name, length);
    if (is_unsigned && strcmp(suffix, "_MIN") == 0) return false;
    return is_listed(" PTRDIFF SIG_ATOMIC SIZE WCHAR WINT ", name, length) ||
           is_integer_macro(name, integer_kinds, suffix);
}

// Names that end in `_t` are left to the types of the standard headers.
bool c_reserved_by_standard(const char *name) {
    const char *suffix = strrchr(name, '_');
    if (suffix && suffix > name && (strcmp(suffix, "_t") == 0 || is_limit(name, suffix)))
        return true;
    return is_listed(reserved_words, name, strlen(name));
}

bool c_reserved_for_calls(const char *name) {
    const char *suffix = strrchr(name, '_');
    return suffix && strcmp(suffix, "_C") == 0 &&
           is_integer_macro(name, " 8 16 32 64 MAX ", suffix);
}

// A listed word stands for itself with a number after it too, as in `_Float64` and `__FLT32_MAX__`.
bool c_reserved_by_implementation(const char *name) {
    size_t underscores = strspn(name, "_");
    if (underscores != 1 && underscores != 2) return false;
    const char *list = underscores == 1 ? after_one_underscore : after_two_underscores;
    const char *word = name + underscores;
    size_t letters = 0;
    while (isalpha((unsigned char)word[letters])) letters++;
    return is_listed(list, word, letters) || is_listed(list, word, strcspn(word, "_"));
}
