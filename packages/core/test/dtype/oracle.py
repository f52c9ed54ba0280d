"""Answers the tests' questions with NumPy: a function name as argument, JSON cases on stdin."""

import ctypes
import io
import json
import math
import struct
import sys
import warnings
from typing import Any

import numpy as np
from numpy._core._internal import _dtype_from_pep3118
from numpy.lib import format as npy

warnings.simplefilter("ignore")


def spec_of(spec: Any) -> Any:
    if isinstance(spec, list):
        return (spec_of(spec[0]), tuple(spec[1]))
    if isinstance(spec, dict):
        return {**spec, "formats": [spec_of(item) for item in spec["formats"]]}
    return spec


def layout(dtype: np.dtype) -> Any:
    """A spec that states every offset and size."""
    if dtype.subdtype:
        return [layout(dtype.base), list(dtype.shape)]
    if dtype.names is None:
        return dtype.str
    return {
        "names": dtype.names,
        "formats": [layout(dtype[name]) for name in dtype.names],
        "offsets": [dtype.fields[name][1] for name in dtype.names],
        "itemsize": dtype.itemsize,
    }


def plain(value: Any) -> Any:
    """Elements in a form that JSON keeps exactly, and that `plain` in oracle.ts also gives."""
    if isinstance(value, np.ndarray):
        return [plain(item) for item in value] if value.ndim else plain(value[()])
    kind = value.dtype.kind
    if value.dtype.names is not None:
        return [plain(value[name]) for name in value.dtype.names]
    if kind in "Mm":
        return None if np.isnat(value) else f"{value.astype('i8')}n"
    if kind in "iu" and value.dtype.itemsize == 8:
        return f"{value}n"
    if kind in "iuf":
        return "NaN" if math.isnan(value) else struct.pack(">d", float(value)).hex()
    if kind == "c":
        return [plain(value.real), plain(value.imag)]
    if kind == "U":
        return [ord(character) for character in value.item()]
    return bool(value) if kind == "b" else list(value.item())


def scramble(array: np.ndarray, random: np.random.Generator) -> None:
    dtype = array.dtype
    if dtype.names is not None:
        for name in dtype.names:
            scramble(array[name], random)
        return
    for index in np.ndindex(array.shape):
        if dtype.kind == "U":
            length = random.integers(dtype.itemsize // 4 + 1)
            array[index] = "".join("aé字😀\0"[at] for at in random.integers(5, size=length))
        elif dtype.kind in "Mm" and random.random() < 0.3:
            array[index] = "NaT"
        elif dtype.kind == "b":
            array[index] = random.random() < 0.5
        elif dtype.kind == "S":
            array[index] = random.bytes(random.integers(dtype.itemsize + 1))
        else:
            array[index] = np.frombuffer(random.bytes(dtype.itemsize), dtype)[0]


def describe(spec: Any, align: bool) -> Any:
    try:
        dtype = np.dtype(spec_of(spec), align=align)
    except ValueError:
        return None
    return {"layout": layout(dtype), "alignment": dtype.alignment}


def export(spec: Any, align: bool) -> Any:
    dtype = np.dtype(spec_of(spec), align=align)
    try:
        text = memoryview(np.zeros(2, dtype)).format
    except ValueError:
        text = None
    return {"descr": dtype.descr, "format": text, "itemsize": dtype.itemsize}


def c_type(spec: Any, base: type) -> Any:
    if isinstance(spec, str):
        return getattr(ctypes, f"c_{spec}")
    if isinstance(spec, dict):
        return c_type(spec["of"], base) * spec["count"]
    fields = [(f"f{at}", c_type(item, base)) for at, item in enumerate(spec)]
    return type("Struct", (base,), {"_fields_": fields})


def export_ctypes(members: list[Any], is_big: bool) -> Any:
    made = c_type(members, ctypes.BigEndianStructure if is_big else ctypes.Structure)
    buffer = memoryview(made())
    return {"format": buffer.format, "itemsize": buffer.itemsize, "layout": layout(np.dtype(made))}


def recast(values: list[str | None], old: str, new: str) -> Any:
    return plain(np.array([value and int(value) for value in values], old).astype(new))


def read_format(text: str) -> Any:
    return layout(_dtype_from_pep3118(text))


def save(spec: Any, align: bool, shape: list[int], order: str, version: int | None) -> Any:
    array = np.zeros(shape, np.dtype(spec_of(spec), align=align), order)
    scramble(array, np.random.default_rng(array.nbytes))
    file = io.BytesIO()
    npy.write_array(file, array, version and (version, 0))
    return {"file": file.getvalue().hex(), **load(file.getvalue().hex())}


def load(file: str) -> Any:
    array = np.load(io.BytesIO(bytes.fromhex(file)), max_header_size=2**24)
    return {"layout": layout(array.dtype), "shape": array.shape, "values": plain(array)}


def retime(ticks: list[int | None], old: str, new: str) -> Any:
    return plain(np.array(ticks, old).astype(new))


def halves(values: list[float]) -> Any:
    return np.array(values, "f8").astype("f2").view("u2").tolist()


def all_halves() -> Any:
    return plain(np.arange(2**16, dtype="u2").view("f2"))


cases = json.loads(sys.stdin.buffer.read())
json.dump([globals()[sys.argv[1]](**case) for case in cases], sys.stdout)
