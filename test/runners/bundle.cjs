// Runs one WebAssembly bundle many times, since starting node takes longer than a case does. Reads
// the runs as JSON, and prints the exit status of each, or -1 after a trap.
'use strict';
const { openSync, readFileSync } = require('node:fs');
const { dirname } = require('node:path');
const { WASI } = require('node:wasi');

const runs = JSON.parse(readFileSync(0));
const compiled = new WebAssembly.Module(readFileSync(runs[0][0]));

// The standard streams are files beside the program's folder.
function run(args) {
    const folder = dirname(args[0]);
    const wasi = new WASI({
        version: 'preview1',
        args,
        env: { ...process.env, PWD: folder },
        preopens: { '.': folder, '/': '/' },
        stdin: openSync(`${folder}.stdin`, 'r'),
        stdout: openSync(`${folder}.stdout`, 'w'),
        stderr: openSync(`${folder}.stderr`, 'w'),
        returnOnExit: true,
    });
    const imports = { wasi_snapshot_preview1: wasi.wasiImport };
    try {
        const program = new WebAssembly.Instance(compiled, imports);
        wasi.start(program);
        return program.exports.moss_exit_status();
    } catch {
        return -1;
    }
}

console.log(JSON.stringify(runs.map(run)));
