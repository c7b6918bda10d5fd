// Runs a wasm32-wasi program under node, with the same files and environment as a native one:
//     node --no-warnings wasi.cjs [--name=NAME] [--ignore=SIGNAL_NUMBER,...] PROGRAM.wasm [ARG...]
'use strict';
const fs = require('node:fs');
const { signals } = require('node:os').constants;
const { WASI } = require('node:wasi');

// Node's own copies of these have lost any byte that is not UTF-8.
const wordsIn = file => fs.readFileSync(`/proc/self/${file}`, 'latin1').split('\0').slice(0, -1);
const words = wordsIn('cmdline').slice(2 - process.argv.length);
const takeOption = flag => words[0].startsWith(flag) ? words.shift().slice(flag.length) : undefined;
const programName = takeOption('--name=');
const ignored = (takeOption('--ignore=') ?? '').split(',').map(Number);

// Node would start its debugger on SIGUSR1. Removing a listener restores the default action.
const doNothing = () => {};
process.on('SIGUSR1', doNothing).off('SIGUSR1', doNothing);

// Node needs the signals of faults for its traps.
const FAULTS = ['SIGBUS', 'SIGFPE', 'SIGILL', 'SIGSEGV'];
for (const [name, number] of Object.entries(signals)) {
    if (ignored.includes(number) && !FAULTS.includes(name)) process.on(name, doNothing);
}

// In the order of their descriptors, which follow the standard streams.
const PREOPENS = ['.', '/'];
const FIRST_PREOPEN = 3;
const ROOT = FIRST_PREOPEN + PREOPENS.indexOf('/');

// WASI's numbers for the errors that a call on a path can have.
const ERRORS = {
    EACCES: 2, EBUSY: 10, EDQUOT: 19, EEXIST: 20, EINVAL: 28, EIO: 29, EISDIR: 31, ELOOP: 32,
    EMLINK: 34, ENAMETOOLONG: 37, ENOENT: 44, ENOMEM: 48, ENOSPC: 51, ENOTDIR: 54, ENOTEMPTY: 55,
    ENOTSUP: 58, EOVERFLOW: 61, EPERM: 63, EROFS: 69, ESTALE: 72, EXDEV: 75,
};
const FOLLOW_LINKS = 1, CREATE = 1, EXCLUSIVE = 4;
const TYPE_OTHER = 0, TYPE_FOLDER = 3, TYPE_FILE = 4;
const PATH_SIZE = 4096, NAME_SIZE = 256, O_PATH = 0o10000000;

// The calls below find the current folder themselves, and node could not open a deleted one.
const wasi = new WASI({
    version: 'preview1',
    preopens: Object.fromEntries(PREOPENS.map(folder => [folder, '/'])),
    returnOnExit: true,
});

// Paths, arguments and settings need not be UTF-8, so here a string has one character for each byte.
const bytesOf = text => Buffer.from(text, 'latin1');
const memory = () => Buffer.from(program.memory.buffer);

// Undefined for a folder that has been deleted, or lies too deep to have an absolute path.
function realPath(path) {
    try {
        return fs.realpathSync.native(bytesOf(path), 'latin1');
    } catch {
        return undefined;
    }
}

// Node lists an open folder by its path, so these descriptors are never closed.
const heldFolders = new Map();

// An absolute path with no `..` in it, and with room for one more name.
function plainPathOf(folder) {
    const { dev, ino } = fs.statSync(bytesOf(folder), { bigint: true });
    const real = realPath(folder);
    if (real !== undefined && real.length + NAME_SIZE < PATH_SIZE) return real;
    const identity = `${dev}:${ino}`;
    if (!heldFolders.has(identity)) heldFolders.set(identity, fs.openSync(bytesOf(folder), O_PATH));
    return `/proc/self/fd/${heldFolders.get(identity)}`;
}

function pathAt(folder, start, length) {
    const path = memory().toString('latin1', start >>> 0, (start >>> 0) + length);
    return folder === ROOT ? `/${path}` : path;
}

function reportingErrors(call) {
    return (...operands) => {
        try {
            return call(...operands) ?? 0;
        } catch (error) {
            if (!error.syscall) throw error;
            return ERRORS[error.code] ?? ERRORS.EIO;
        }
    };
}

// Node must open the file, as it owns the descriptors. It gets a path whose folder is resolved
// already, and no leave to follow links, so the last step is the kernel's.
function open(folder, lookup, start, length, flags, ...rest) {
    const path = pathAt(folder, start, length);
    const [, parent = '.', name, slashes] = /^(.*\/)?([^/]+)(\/*)$/s.exec(path);
    const realParent = plainPathOf(parent);
    const mustBeFolder = slashes !== '' || name === '.' || name === '..';
    if (mustBeFolder && flags & CREATE) {
        return slashes === '' && flags & EXCLUSIVE ? ERRORS.EEXIST : ERRORS.EISDIR;
    }
    const real = mustBeFolder ? plainPathOf(path) : `${realParent}/${name}`;
    if (!mustBeFolder && !(lookup & FOLLOW_LINKS) && !(flags & EXCLUSIVE) &&
        fs.lstatSync(bytesOf(real), { throwIfNoEntry: false })?.isSymbolicLink()) {
        return ERRORS.ELOOP;
    }

    // The path must lie in the program's memory, so the far end of its stack is borrowed.
    const fromRoot = bytesOf(`.${real}`);
    const borrowed = Buffer.from(memory().subarray(0, fromRoot.length));
    fromRoot.copy(memory());
    const error = wasi.wasiImport.path_open(ROOT, 0, 0, fromRoot.length, flags, ...rest);
    borrowed.copy(memory());
    return error;
}

// Fills in the fields that the runtime reads.
function inspect(folder, _lookup, start, length, result) {
    const status = fs.statSync(bytesOf(pathAt(folder, start, length)), { bigint: true });
    const fields = memory().subarray(result >>> 0);
    fields.writeBigUInt64LE(BigInt.asUintN(64, status.dev), 0);
    fields.writeBigUInt64LE(BigInt.asUintN(64, status.ino), 8);
    fields[16] = status.isFile() ? TYPE_FILE : status.isDirectory() ? TYPE_FOLDER : TYPE_OTHER;
    fields.writeBigUInt64LE(status.size, 32);
}

const onPath = action => reportingErrors((...place) => action(bytesOf(pathAt(...place))));

// Node resolves `..`, a last slash and links by their spelling, and gets other files than Linux.
const pathCalls = {
    path_open: reportingErrors(open),
    path_filestat_get: reportingErrors(inspect),
    path_create_directory: onPath(fs.mkdirSync),
    path_remove_directory: onPath(fs.rmdirSync),
    path_unlink_file: onPath(fs.unlinkSync),
    path_rename: reportingErrors((...places) => fs.renameSync(
        bytesOf(pathAt(...places.slice(0, 3))), bytesOf(pathAt(...places.slice(3))))),
};

// The two calls by which a program fetches its arguments, or its environment.
function listCalls(name, words) {
    return {
        [`${name}_sizes_get`](count, size) {
            memory().writeUInt32LE(words.length, count);
            memory().writeUInt32LE(words.reduce((sum, word) => sum + word.length + 1, 0), size);
            return 0;
        },
        [`${name}_get`](list, text) {
            words.forEach((word, index) => {
                memory().writeUInt32LE(text, list + 4 * index);
                text += bytesOf(`${word}\0`).copy(memory(), text);
            });
            return 0;
        },
    };
}

const args = [programName ?? words[0], ...words.slice(1)];
const here = realPath('.');
const settings = [...(here === undefined ? [] : [`PWD=${here}`]), ...wordsIn('environ')];

const compiled = new WebAssembly.Module(fs.readFileSync(bytesOf(words[0])));
const imports = {
    ...wasi.wasiImport, ...pathCalls, ...listCalls('args', args), ...listCalls('environ', settings),
};
const program = new WebAssembly.Instance(compiled, { wasi_snapshot_preview1: imports }).exports;

// Either node's stack has run out, or the program's own has run off the start of its memory.
function isStackOverflow(error) {
    return error instanceof RangeError ||
        (error instanceof WebAssembly.RuntimeError && error.message.includes('out of bounds'));
}

// `moss_trapped` sends the buffered output, prints the panic and exits.
function start() {
    try {
        program._start();
    } catch (error) {
        if (isStackOverflow(error)) program.moss_trapped();
        throw error;
    }
}

wasi.start({ exports: { memory: program.memory, _start: start } });
process.exitCode = program.moss_exit_status();
