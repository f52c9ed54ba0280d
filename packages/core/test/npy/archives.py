"""Writes .npz archives as NumPy and other programs do, and reads ours. Bytes travel as hex."""

import io
import json
import sys
import warnings
import zipfile
from typing import Any
from unittest import mock

import numpy as np
from numpy.lib.format import descr_to_dtype, dtype_to_descr

warnings.simplefilter("ignore")

ARRAYS = {
    "x": np.arange(6, dtype=">i4").reshape(2, 3),
    "layers/0/weight": np.asfortranarray(np.arange(6.0).reshape(3, 2) / 4),
    "größe 字": np.array(7, "u1"),
    "__proto__": np.zeros((0, 2), "f4"),
    "twice.npy": np.array([True, False]),
    "noise": np.random.default_rng(1).integers(0, 999, 40_000, dtype="u2"),
}


class Pipe(io.BytesIO):
    """It cannot seek, so zipfile puts each member's sizes after its data."""

    def seek(self, *_: Any) -> int:
        raise OSError


def described(arrays: Any) -> Any:
    return [[name, a.dtype.str, a.shape, a.tolist()] for name, a in arrays.items()]


def npy(array: Any) -> bytes:
    file = io.BytesIO()
    np.save(file, array)
    return file.getvalue()


def saved(save: Any, arrays: Any) -> str:
    file = io.BytesIO()
    save(file, **arrays)
    return file.getvalue().hex()


def zipped(members: Any, method: int = 0, sink: Any = io.BytesIO, comment: bytes = b"") -> str:
    file = sink()
    with zipfile.ZipFile(file, "w", method) as archive:
        archive.comment = comment
        for name, data in members:
            archive.writestr(name, data)
    return file.getvalue().hex()


def written() -> Any:
    members = [(f"{name}.npy", npy(array)) for name, array in ARRAYS.items()]
    small = members[:2]
    with mock.patch.object(zipfile, "ZIP64_LIMIT", 0):
        zip64 = zipped(members, zipfile.ZIP_DEFLATED)
        small64 = zipped(small)
    few = dict(list(ARRAYS.items())[:2])
    return {
        "expected": described(ARRAYS),
        "members": [[name, data.hex()] for name, data in members],
        "whole": {
            "savez": saved(np.savez, ARRAYS),
            "savez_compressed": saved(np.savez_compressed, ARRAYS),
            "zipfile, stored": zipped(members),
            "zipfile, with zip64 everywhere": zip64,
            "zipfile, into a pipe": zipped(members, zipfile.ZIP_DEFLATED, Pipe),
            "zipfile, with a misleading comment": zipped(members, comment=b"PK\5\6" + bytes(30)),
            "zipfile, with folders and macOS attributes": zipped(
                [("layers/", b""), *members, ("__MACOSX/._x.npy", b"\0\5\x16\7")]
            ),
        },
        "empty": saved(np.savez, {}),
        "stored": saved(np.savez, few),
        "compressed": saved(np.savez_compressed, few),
        "zip64": small64,
        "mixed": zipped([("README", b"hi"), ("bare", small[0][1])], zipfile.ZIP_DEFLATED),
        "duplicate": zipped([small[0], small[0]]),
        "alike": zipped([small[0], ("x", small[0][1])]),
        "pickled": saved(np.savez, {"x": np.array([{}])}),
        "text": zipped([("x.npy", b"1,2,3,4,5,6,7,8")]),
        "short": zipped([("x.npy", small[0][1][:-1]), small[1]]),
        "zeros": saved(np.savez_compressed, {"x": np.zeros(2**22)}),
    }


def load(file: str) -> Any:
    data = io.BytesIO(bytes.fromhex(file))
    assert zipfile.ZipFile(data).testzip() is None
    data.seek(0)
    return described(np.load(data))


def count(file: str) -> Any:
    archive = np.load(io.BytesIO(bytes.fromhex(file)))
    return [len(archive), archive[archive.files[-1]].tolist()]


def spellings(extra: list[str]) -> Any:
    """What NumPy makes of each of its names and letters, with and without a byte order."""

    def descr(text: str) -> Any:
        try:
            made = descr_to_dtype(text)
        except (TypeError, ValueError, SyntaxError):
            return None
        return [dtype_to_descr(made.base), made.shape]

    names = [*map(str, np.sctypeDict), *np.typecodes["All"], *"caN"]
    texts = [mark + name for name in names for mark in ["", *"<>=|"]]
    return {text: descr(text) for text in [*texts, *extra]}


json.dump(globals()[sys.argv[1]](**json.loads(sys.stdin.buffer.read())), sys.stdout)
