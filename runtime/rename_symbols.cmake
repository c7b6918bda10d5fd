# Copies the runtime archive INPUT to OUTPUT, with PREFIX in place of `moss_` in each symbol that
# does not match KEPT. No C name has a dot, so with one in PREFIX no C function can clash with the
# runtime's. NM and OBJCOPY are the tools.
cmake_minimum_required(VERSION 3.20)

execute_process(COMMAND "${NM}" --extern-only --format=just-symbols "${INPUT}"
    OUTPUT_VARIABLE listing COMMAND_ERROR_IS_FATAL ANY)
string(REPLACE "\n" ";" symbols "${listing}")
list(FILTER symbols INCLUDE REGEX "^moss_")
list(FILTER symbols EXCLUDE REGEX "${KEPT}")
list(REMOVE_DUPLICATES symbols)
list(TRANSFORM symbols REPLACE "^moss_(.*)$" "--redefine-sym=moss_\\1=${PREFIX}\\1")
execute_process(COMMAND "${OBJCOPY}" ${symbols} "${INPUT}" "${OUTPUT}" COMMAND_ERROR_IS_FATAL ANY)
