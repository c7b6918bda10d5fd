"""Shows Moss values in gdb. `moss build -g` puts this script into the program."""

import struct

import gdb

FIRST_BOX_KIND = 256
CELL_SIZE = 8
MAX_BIG_LIMBS = 200


class Released(Exception):
    """The memory behind a value has been given back."""


def unpack(layout, address):
    memory = gdb.selected_inferior().read_memory(address, struct.calcsize(layout))
    return struct.unpack(layout, memory)


def cell_kind(address, wanted=None):
    """The allocator chains a freed cell through its header, which then makes no sense."""
    count, kind = unpack("<iH", address)
    if count < 0 or wanted not in (None, kind):
        raise Released
    return kind


def checked_items(value):
    items, owner, length = value["items"], int(value["owner"]), int(value["length"])
    address = int(items)
    if owner:
        header = "<iHxxQQ" if items.type.sizeof == 8 else "<iHxxII"
        count, kind, _, limit = unpack(header, owner)
        if count <= 0 or kind != 0 or not owner < address <= limit:
            raise Released
    if length < 0:
        raise Released
    return items, length


class Plain:
    def __init__(self, shown, hint=None):
        self.shown = shown
        self.hint = hint

    def to_string(self):
        return self.shown

    def display_hint(self):
        return self.hint


class Items(Plain):
    def __init__(self, values):
        super().__init__(None, "array")
        self.values = values

    def children(self):
        return ((f"[{index}]", value) for index, value in enumerate(self.values))


class Record(Plain):
    def __init__(self, value):
        super().__init__(value.type.strip_typedefs().name)
        self.value = value

    def children(self):
        return ((field.name, self.value[field]) for field in self.value.type.fields())


def show_str(value):
    items, length = checked_items(value)
    return Plain(items.lazy_string("utf-8", length), "string") if length else Plain('""')


def show_list(value):
    items, length = checked_items(value)
    return Items(items[index] for index in range(length)) if length else Plain("{}")


def show_array(value):
    items = value["items"]
    return Items(items[index] for index in range(items.type.range()[1] + 1))


def show_tuple(value):
    fields = value.type.fields()
    return Items([value[field] for field in fields]) if fields else Plain("_")


def big_parts(address):
    if not address:
        raise Released
    cell_kind(address, 0)
    top, bottom = unpack("<ii", address + CELL_SIZE)
    if not top:
        raise Released
    if abs(top) + abs(bottom) > MAX_BIG_LIMBS:
        return f"<{abs(top)} words>", f"<{bottom} words>" if bottom else 1
    parts = unpack(f"{8 * abs(top)}s{8 * abs(bottom)}s", address + 3 * CELL_SIZE)
    numerator, denominator = (int.from_bytes(part, "little") for part in parts)
    return -numerator if top < 0 else numerator, denominator or 1


def show_rat(value):
    numerator, denominator = int(value["numerator"]), int(value["denominator"])
    if denominator == 0:
        numerator, denominator = big_parts(numerator)
    return Plain(str(numerator) if denominator == 1 else f"{numerator}/{denominator}")


def show_function(value):
    block = gdb.block_for_pc(int(value["code"]))
    if not block:
        raise Released
    while block.superblock and not block.superblock.is_static:
        block = block.superblock
    return Plain("fn " + str(block.function).replace("moss.thunk.", "", 1))


def show_union(value, is_word=False):
    *members, tag = value.type.fields()
    code = int(value[tag])
    if is_word and code >= FIRST_BOX_KIND:
        code = cell_kind(code)
    for member, case in zip(members, tag.type.fields()):
        if case.enumval == code:
            return find_printer(value[member]) or show_member(value[member])
    raise Released


def show_member(value):
    is_record = value.type.strip_typedefs().code == gdb.TYPE_CODE_STRUCT
    return Record(value) if is_record else Plain(value)


def show_box(value, kind):
    cell_kind(int(value), kind)
    return find_printer(value.dereference()) or Record(value.dereference())


PRINTERS = {
    "moss.str": show_str,
    "moss.list": show_list,
    "moss.array": show_array,
    "moss.tuple": show_tuple,
    "moss.rat": show_rat,
    "moss.fn": show_function,
    "moss.union": show_union,
    "moss.word": lambda value: show_union(value, is_word=True),
    "u8": lambda value: Plain(str(int(value))),
    "i8": lambda value: Plain(str(int(value))),
}


def find_printer(value):
    is_alias = value.type.code == gdb.TYPE_CODE_TYPEDEF
    name = (value.type.target() if is_alias else value.type).name or ""
    try:
        if name.startswith("moss.box."):
            return show_box(value, int(name.rpartition(".")[2]))
        return PRINTERS[name](value) if name in PRINTERS else None
    except (Released, gdb.MemoryError):
        return Plain("<released>")
    except gdb.error:
        return Plain("<optimized out>")


gdb.current_objfile().pretty_printers.append(find_printer)
