// Turns a triple and a processor's name into an LLVM target machine.
#include "codegen/llvm/base/target_machine.h"

#include <llvm-c/Core.h>

#include <errno.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#define DEFINE_START(function, Name)                                                               \
    static void function(void) {                                                                   \
        LLVMInitialize##Name##TargetInfo();                                                        \
        LLVMInitialize##Name##Target();                                                            \
        LLVMInitialize##Name##TargetMC();                                                          \
        LLVMInitialize##Name##AsmPrinter();                                                        \
    }
DEFINE_START(start_x86, X86)
DEFINE_START(start_aarch64, AArch64)
DEFINE_START(start_arm, ARM)
DEFINE_START(start_riscv, RISCV)
DEFINE_START(start_wasm, WebAssembly)

typedef struct {
    const char *prefix; // Of the triple. The first row that fits is taken.
    void (*start)(void);
    const char *cpu;
    const char *features;
    const char *abi;
    bool probes_stack;
} Architecture;

#define RISCV_GC "+m,+a,+f,+d,+c,+zicsr,+zifencei"

static const Architecture architectures[] = {
    {"x86_64", start_x86, "x86-64", "", "", true},
    {"i386", start_x86, "pentium4", "", "", true},
    {"i686", start_x86, "pentium4", "", "", true},
    {"aarch64", start_aarch64, "generic", "", "", true},
    {"arm64", start_aarch64, "generic", "", "", true},
    {"arm", start_arm, "generic", "", "", false},
    {"thumb", start_arm, "generic", "", "", false},
    {"riscv64", start_riscv, "generic-rv64", RISCV_GC, "lp64d", true},
    {"riscv32", start_riscv, "generic-rv32", RISCV_GC, "ilp32d", true},
    {"wasm", start_wasm, "generic", "+bulk-memory,+nontrapping-fptoint", "", false},
};

static const LLVMCodeGenOptLevel machine_levels[] = {
    [OPTIMIZE_0] = LLVMCodeGenLevelNone,       [OPTIMIZE_1] = LLVMCodeGenLevelLess,
    [OPTIMIZE_2] = LLVMCodeGenLevelDefault,    [OPTIMIZE_3] = LLVMCodeGenLevelAggressive,
    [OPTIMIZE_SIZE] = LLVMCodeGenLevelDefault,
};

static const Architecture *architecture_of(const char *triple) {
    for (size_t i = 0; i < COUNT_OF(architectures); i++) {
        const char *prefix = architectures[i].prefix;
        if (strncmp(triple, prefix, strlen(prefix)) == 0) return &architectures[i];
    }
    return NULL;
}

static const char *adopt_message(Context *context, char *message) {
    const char *copy = arena_copy(&context->arena, message, strlen(message));
    LLVMDisposeMessage(message);
    return copy;
}

static LLVMTargetMachineRef create_machine(const TargetMachine *machine, OptimizeLevel level) {
    LLVMTargetRef back_end = NULL;
    if (LLVMGetTargetFromTriple(machine->triple, &back_end, NULL)) return NULL;
    bool is_wasm = architecture_of(machine->triple)->start == start_wasm;
    LLVMTargetMachineOptionsRef options = LLVMCreateTargetMachineOptions();
    LLVMTargetMachineOptionsSetCPU(options, machine->cpu);
    LLVMTargetMachineOptionsSetFeatures(options, machine->features);
    LLVMTargetMachineOptionsSetABI(options, machine->abi);
    LLVMTargetMachineOptionsSetCodeGenOptLevel(options, machine_levels[level]);
    LLVMTargetMachineOptionsSetRelocMode(options, is_wasm ? LLVMRelocStatic : LLVMRelocPIC);
    LLVMTargetMachineRef created =
        LLVMCreateTargetMachineWithOptions(back_end, machine->triple, options);
    LLVMDisposeTargetMachineOptions(options);
    return created;
}

void machine_describe(const TargetMachine *machine, LLVMModuleRef module) {
    LLVMSetTarget(module, machine->triple);
    LLVMTargetDataRef data = LLVMCreateTargetDataLayout(machine->llvm);
    LLVMSetModuleDataLayout(module, data);
    LLVMDisposeTargetData(data);
    if (*machine->abi) {
        LLVMContextRef llvm = LLVMGetModuleContext(module);
        LLVMMetadataRef abi = LLVMMDStringInContext2(llvm, machine->abi, strlen(machine->abi));
        const char *key = "target-abi";
        LLVMAddModuleFlag(module, LLVMModuleFlagBehaviorError, key, strlen(key), abi);
    }
}

static bool compile_empty_function(TargetMachine machine) {
    machine.llvm = create_machine(&machine, OPTIMIZE_0);
    if (!machine.llvm) return false;
    LLVMContextRef llvm = LLVMContextCreate();
    LLVMModuleRef module = LLVMModuleCreateWithNameInContext("trial", llvm);
    machine_describe(&machine, module);
    LLVMTypeRef type = LLVMFunctionType(LLVMVoidTypeInContext(llvm), NULL, 0, false);
    LLVMValueRef function = LLVMAddFunction(module, "trial", type);
    LLVMBuilderRef builder = LLVMCreateBuilderInContext(llvm);
    LLVMPositionBuilderAtEnd(builder, LLVMAppendBasicBlockInContext(llvm, function, ""));
    LLVMBuildRetVoid(builder);
    char *message = NULL;
    LLVMMemoryBufferRef object = NULL;
    return !LLVMTargetMachineEmitToMemoryBuffer(machine.llvm, module, LLVMObjectFile, &message,
                                                &object);
}

// LLVM-C cannot be asked whether it supports a processor or a system: it complains on standard
// error, or aborts. So a child process tries it, and any complaint counts as a refusal.
static bool passes_trial(const TargetMachine *machine) {
    // The verdict comes through the pipe too, since an ignored SIGCHLD leaves no exit status.
    const char success = '\0';
    int report[2];
    if (pipe(report) != 0) return false;
    (void)fflush(NULL);
    pid_t child = fork();
    if (child == 0) {
        close(report[0]);
        dup2(report[1], STDERR_FILENO);
        _exit(compile_empty_function(*machine) && write(report[1], &success, 1) == 1 ? 0 : 1);
    }
    close(report[1]);
    char first = 0;
    bool has_passed = read(report[0], &first, 1) == 1 && first == success;
    close(report[0]);
    while (child > 0 && waitpid(child, NULL, 0) < 0 && errno == EINTR) continue;
    return has_passed;
}

static bool refuse_triple(Context *context, const char *triple) {
    Diagnostic *error =
        report_error(context, "unknown-target", (Span){0}, "cannot make code for `%s`", triple);
    diagnostic_hint(error, "the architectures are little-endian x86, ARM, RISC-V and WebAssembly");
    return false;
}

static bool choose_native_cpu(TargetMachine *machine, Context *context) {
    const char *host = adopt_message(context, LLVMGetDefaultTargetTriple());
    if (architecture_of(host) != architecture_of(machine->triple)) {
        report_error(context, "unknown-cpu", (Span){0},
                     "`--cpu native` means this machine's processor, which cannot run `%s`",
                     machine->triple);
        return false;
    }
    machine->cpu = adopt_message(context, LLVMGetHostCPUName());
    const char *features = adopt_message(context, LLVMGetHostCPUFeatures());
    if (*features) machine->features = features;
    return true;
}

static bool choose_cpu(TargetMachine *machine, Context *context, const char *cpu) {
    if (strcmp(cpu, "native") == 0) return choose_native_cpu(machine, context);
    const char *baseline = machine->cpu;
    machine->cpu = cpu;
    if (passes_trial(machine)) return true;
    Diagnostic *error = report_error(context, "unknown-cpu", (Span){0},
                                     "there is no processor `%s` for `%s`", cpu, machine->triple);
    diagnostic_hint(error, "use one of LLVM's names, such as `%s`, or `native`", baseline);
    return false;
}

static bool is_usual_system(const char *triple) {
    return strstr(triple, "-linux") || strstr(triple, "-wasi");
}

// Returns false if the machine is big-endian, which the layouts do not allow for.
static bool read_data_layout(TargetMachine *machine) {
    LLVMTargetDataRef data = LLVMCreateTargetDataLayout(machine->llvm);
    machine->pointer_size = LLVMPointerSize(data);
    bool is_little_endian = LLVMByteOrder(data) == LLVMLittleEndian;
    LLVMDisposeTargetData(data);
    return is_little_endian;
}

bool machine_open(TargetMachine *machine, Context *context, const CodegenOptions *options) {
    const char *triple = adopt_message(context, LLVMNormalizeTargetTriple(options->triple));
    const Architecture *architecture = architecture_of(triple);
    if (!architecture) return refuse_triple(context, options->triple);
    architecture->start();
    *machine =
        (TargetMachine){.triple = triple,
                        .cpu = architecture->cpu,
                        .features = architecture->features,
                        .abi = architecture->abi,
                        .probes_stack = architecture->probes_stack && !strstr(triple, "-windows"),
                        .extends_32_bit = architecture->start == start_riscv};
    if (!is_usual_system(triple) && !passes_trial(machine)) {
        return refuse_triple(context, options->triple);
    }
    if (options->cpu && !choose_cpu(machine, context, options->cpu)) return false;
    machine->llvm = create_machine(machine, options->optimize);
    return (machine->llvm && read_data_layout(machine)) || refuse_triple(context, options->triple);
}

void machine_close(TargetMachine *machine) {
    if (machine->llvm) LLVMDisposeTargetMachine(machine->llvm);
    machine->llvm = NULL;
}
