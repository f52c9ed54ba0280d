"""Runs NumPy's side of the benchmarks: one JSON request a line in, one JSON reply a line out."""

import hashlib
import importlib.machinery
import importlib.util
import json
import statistics
import sys
import time
import timeit
from typing import Any

import numpy as np

SAMPLE_SECONDS = 1e-4


def pattern(length: int, dtype: str, seed: int) -> np.ndarray:
    """The same numbers as `pattern` in src/rows/operands.ts."""
    i = np.arange(length) + seed
    return ((i * 7 + i // 13) % 17 - 8).astype(dtype)


def digest(array: np.ndarray) -> str:
    return hashlib.sha256(array.tobytes()).hexdigest()[:16]


def pair(case: dict[str, Any]) -> list[np.ndarray]:
    """The two arrays of an overlap case, over one buffer."""
    buffer = np.zeros(max(case["bytes"], 1), "u1")
    return [
        np.ndarray(
            side["shape"],
            ("u" if side["itemsize"] in (1, 2, 4, 8) else "V") + str(side["itemsize"]),
            buffer,
            side["byteOffset"],
            side["byteStrides"],
        )
        for side in (case["a"], case["b"])
    ]


SHARED: dict[str, Any] = {"np": np, "pattern": pattern, "digest": digest, "pair": pair}
scopes: dict[str, dict[str, Any]] = {}


def load(path: str) -> None:
    """Makes the rust-numpy module available to statements as `rust`."""
    loader = importlib.machinery.ExtensionFileLoader("rust_numpy_peer", path)
    spec = importlib.util.spec_from_loader(loader.name, loader)
    SHARED["rust"] = importlib.util.module_from_spec(spec)
    loader.exec_module(SHARED["rust"])


def evaluate(scope: str, setup: str, expression: str, data: Any = None) -> Any:
    """Starts a scope afresh, and gives the value of an expression in it."""
    scopes[scope] = {**SHARED, "data": data}
    exec(setup, scopes[scope])
    return eval(expression, scopes[scope])


def measure(scope: str, statement: str, ms: float) -> float:
    """The median nanoseconds of a statement, over samples long enough to hide the clock's cost."""
    timer = timeit.Timer(statement, globals=scopes[scope])
    number = max(1, int(SAMPLE_SECONDS / max(min(timer.repeat(2, 1)), 1e-7)))
    samples: list[float] = []
    end = time.perf_counter() + ms / 1000
    while len(samples) < 3 or time.perf_counter() < end:
        samples.append(timer.timeit(number) / number)
    return statistics.median(samples) * 1e9


COMMANDS = {"load": load, "evaluate": evaluate, "measure": measure}

for line in sys.stdin:
    request = json.loads(line)
    try:
        reply = {"value": COMMANDS[request.pop("command")](**request)}
    except Exception as error:
        reply = {"error": f"{type(error).__name__}: {error}"}
    print(json.dumps(reply), flush=True)
