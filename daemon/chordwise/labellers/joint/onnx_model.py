"""Writing an ONNX model in memory.

The `onnx` package does this too, but importing it takes longer than analysing a chorale. A model is
one protocol buffer, of which these few fields of ``onnx.proto`` are needed.
"""

import struct
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Operand: TypeAlias = str | list[int] | NDArray[Any]
"""The name of a value in the graph, or a constant: whole numbers in a list, floats in an array."""

_IR_VERSION, _OPSET = 8, 17
_FLOAT, _INT64 = 1, 7  # of a tensor


class Graph:
    """Operators on float32 values, added in an order in which they can run."""

    def __init__(self) -> None:
        self._fields = [_field(2, "network")]

    def input(self, name: str) -> str:
        self._fields.append(_field(11, _value_info(name)))
        return name

    def output(self, value: str) -> None:
        self._fields.append(_field(12, _value_info(value)))

    def __call__(self, operator: str, *operands: Operand, **attributes: Any) -> str:
        """Add an operator, and return the name of its first result."""
        names = [it if isinstance(it, str) else self._constant(it) for it in operands]
        result = f"v{len(self._fields)}"
        node = [*(_field(1, name) for name in names), _field(2, result), _field(4, operator)]
        node += [_field(5, _attribute(name, value)) for name, value in attributes.items()]
        self._fields.append(_field(1, b"".join(node)))
        return result

    def model(self) -> bytes:
        graph = b"".join(self._fields)
        return _field(1, _IR_VERSION) + _field(8, _field(2, _OPSET)) + _field(7, graph)

    def _constant(self, values: list[int] | NDArray[Any]) -> str:
        kind, dtype = (_INT64, "<i8") if isinstance(values, list) else (_FLOAT, "<f4")
        array, name = np.asarray(values, dtype=dtype), f"v{len(self._fields)}"
        tensor = b"".join(_field(1, size) for size in array.shape)
        tensor += _field(2, kind) + _field(8, name) + _field(9, array.tobytes())
        self._fields.append(_field(5, tensor))
        return name


def _value_info(name: str) -> bytes:
    return _field(1, name) + _field(2, _field(1, _field(1, _FLOAT)))


def _attribute(name: str, value: float | str | list[int]) -> bytes:
    if isinstance(value, float):
        kind, content = 1, _varint(2 << 3 | 5) + struct.pack("<f", value)
    elif isinstance(value, list):
        kind, content = 7, b"".join(_field(8, number) for number in value)
    else:
        kind, content = (2, _field(3, value)) if isinstance(value, int) else (3, _field(4, value))
    return _field(1, name) + content + _field(20, kind)


def _field(number: int, value: int | str | bytes) -> bytes:
    if isinstance(value, int):
        return _varint(number << 3) + _varint(value % 2**64)
    data = value.encode() if isinstance(value, str) else value
    return _varint(number << 3 | 2) + _varint(len(data)) + data


def _varint(number: int) -> bytes:
    groups = [number >> shift & 127 for shift in range(0, max(number.bit_length(), 1), 7)]
    return bytes([*(group | 128 for group in groups[:-1]), groups[-1]])
