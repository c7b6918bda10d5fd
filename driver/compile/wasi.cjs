// Runs a wasm32-wasi program under node, with the same files and environment as a native one:
//     node --no-warnings wasi.cjs PROGRAM.wasm [ARG...]
'use strict';
const { readFileSync } = require('node:fs');
const { WASI } = require('node:wasi');

const args = process.argv.slice(2);
const wasi = new WASI({
    version: 'preview1',
    args,
    env: { ...process.env, PWD: process.cwd() },
    preopens: { '.': '.', '/': '/' },
    returnOnExit: true,
});
const compiled = new WebAssembly.Module(readFileSync(args[0]));
const program = new WebAssembly.Instance(compiled, { wasi_snapshot_preview1: wasi.wasiImport }).exports;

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

process.exitCode = wasi.start({ exports: { memory: program.memory, _start: start } });
