"""Writes kernels.jsonl: node scripts/tools/python.mjs conformance/cases/kernels.py"""

import json
from pathlib import Path

import numpy as np

INTEGERS = [f"{sign}int{bits}" for bits in (8, 16, 32, 64) for sign in ("", "u")]
ARITHMETIC = [*INTEGERS, "float32", "float64"]
REAL = [*ARITHMETIC, "float16", "bool"]

random = np.random.default_rng(20)


def values(dtype: str, shape: tuple[int, ...], extremes: bool = True) -> np.ndarray:
    """Random values, about half of them extreme unless that is turned off."""
    if dtype == "bool":
        return random.integers(0, 2, shape).astype(bool)
    if dtype in INTEGERS:
        info = np.iinfo(dtype)
        usual = random.integers(info.min, info.max, shape, dtype, endpoint=True)
        hard = [info.min, info.max, 0, 1, 2, 7, *([-1, -7] if info.min else [])]
    else:
        info = np.finfo(dtype)
        usual = (random.standard_normal(shape) * 10.0 ** random.integers(0, 3, shape)).astype(dtype)
        hard = [0.0, -0.0, np.inf, -np.inf, np.nan, info.max, info.smallest_subnormal, -1]
    picks = random.choice(np.array(hard, dtype), shape)
    return np.where(random.random(shape) < 0.5 * extremes, picks, usual)


def encode(array: np.ndarray) -> dict[str, object]:
    array = np.asarray(array)
    little = array.astype(array.dtype.newbyteorder("<"))
    return {"dtype": array.dtype.name, "shape": array.shape, "hex": little.tobytes().hex()}


def case(kernel: str, inputs: list[np.ndarray], result: np.ndarray, **rest: object) -> str:
    line = {"kernel": kernel, "inputs": [encode(x) for x in inputs], "result": encode(result)}
    return json.dumps(line | rest, separators=(",", ":"))


def tolerance(terms: np.ndarray, axis: int | None) -> dict[str, float]:
    """NumPy adds floats in another order, so the last bits of a sum may differ."""
    if terms.dtype.kind != "f":
        return {}
    return {"tolerance": float(8 * np.finfo(terms.dtype).eps * np.abs(terms).sum(axis).max())}


def arithmetic(dtype: str) -> list[str]:
    divide = np.floor_divide if dtype in INTEGERS else np.divide
    ufuncs = {"add": np.add, "subtract": np.subtract, "multiply": np.multiply, "divide": divide}
    lines = []
    for name, ufunc in ufuncs.items():
        x, y = values(dtype, (6, 1)), values(dtype, (6,))
        lines.append(case(name, [x, y], ufunc(x, y)))
    return lines


def reductions(dtype: str) -> list[str]:
    lines = []
    for shape, axis in [((40,), None), ((2, 3, 4), 1), ((3, 5), -1), ((0, 2), 0), ((0,), None)]:
        rest = {} if axis is None else {"axis": axis}
        x = values(dtype, shape, extremes=dtype in INTEGERS)
        lines.append(case("sum", [x], x.sum(axis), **rest, **tolerance(x, axis)))
        if x.size > 0:
            # NumPy leaves the sign of a zero to the platform. Adding 0 turns -0 into +0.
            x = values(dtype, shape) + np.zeros((), dtype)
            lines += [case(name, [x], getattr(x, name)(axis), **rest) for name in ("min", "max")]
    x, y = (values(dtype, (20,), extremes=dtype in INTEGERS) for _ in range(2))
    return [*lines, case("dot", [x, y], np.dot(x, y), **tolerance(x * y, None))]


def cast(source: str, target: str) -> str:
    x = values(source, (10,))
    if x.dtype.kind == "f" and target in INTEGERS:
        # NumPy leaves a value out of range to the platform.
        info = np.iinfo(target)
        x = x[(x.astype(float) > info.min - 1) & (x.astype(float) < info.max)]
    return case("copy", [x], x.astype(target))


with np.errstate(all="ignore"):
    cases = [line for dtype in ARITHMETIC for line in arithmetic(dtype) + reductions(dtype)]
    cases += [cast(source, target) for source in REAL for target in REAL if source != target]
Path(__file__).with_suffix(".jsonl").write_text("\n".join(cases) + "\n")
