"""A numba number type that holds ``WIDTH`` doubles, one for each parameter set.

Arithmetic on it is written like arithmetic on floats and becomes LLVM vector instructions directly. That
keeps a whole Runge-Kutta step in registers, where an auto-vectorised loop over parameter sets would go
through memory, and it cannot silently fall back to scalar code. No lane ever affects another.

Arrays hold one parameter set per column. ``load`` and ``store`` do not check bounds: pass them arrays that
went through ``padded``.
"""

import operator
from collections.abc import Callable
from typing import Any

import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic, lower_builtin, models, register_model, type_callable
from numpy.typing import NDArray

# One AVX-512 register, or two of AVX2. Twice as many lanes spill the state out of the registers.
WIDTH = 8

Lanes = Any  # exists only inside compiled code

_DOUBLES = ir.VectorType(ir.DoubleType(), WIDTH)
_INTEGERS = ir.VectorType(ir.IntType(64), WIDTH)
_FUSE = ("contract",)


class _LanesType(types.Type):
    def __init__(self) -> None:
        super().__init__(name="lanes")


_LANES = _LanesType()


@register_model(_LanesType)
class _LanesModel(models.PrimitiveModel):
    def __init__(self, manager: Any, numba_type: Any) -> None:
        super().__init__(manager, numba_type, _DOUBLES)


def padded(array: NDArray[Any]) -> NDArray[np.float64]:
    """A contiguous array whose columns, the last one repeated, fill a whole number of vectors."""
    missing = -array.shape[-1] % WIDTH
    if missing:
        array = np.concatenate([array, np.repeat(array[..., -1:], missing, axis=-1)], axis=-1)
    return np.ascontiguousarray(array, dtype=np.float64)


def _vector(context: Any, builder: Any, value: Any, numba_type: Any) -> Any:
    """``value`` as a vector: a plain number goes into every lane."""
    if numba_type == _LANES:
        return value
    number = context.cast(builder, value, numba_type, types.float64)
    first = builder.insert_element(ir.Constant(_DOUBLES, None), number, ir.IntType(32)(0))
    return builder.shuffle_vector(first, first, ir.Constant(ir.VectorType(ir.IntType(32), WIDTH), None))


def _define(function: Callable[..., Any], arity: int, emit: Callable[..., Any]) -> None:
    """Give ``function`` a meaning in compiled code when any of its arguments is lanes."""

    def result(*arguments: Any) -> Any:
        allowed = all(isinstance(each, _LanesType | types.Number) for each in arguments)
        return _LANES if allowed and _LANES in arguments else None

    # numba reads the typer's signature, so it cannot be variadic.
    typers: dict[int, Any] = {1: lambda a: result(a), 2: lambda a, b: result(a, b)}
    type_callable(function)(lambda context: typers[arity])

    def lower(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        pairs = zip(values, signature.args, strict=True)
        return emit(builder, *(_vector(context, builder, *pair) for pair in pairs))

    mixed = [(_LanesType, _LanesType), (_LanesType, types.Number), (types.Number, _LanesType)]
    for pattern in mixed if arity == 2 else [(_LanesType,)]:
        lower_builtin(function, *pattern)(lower)


def _llvm(name: str) -> Callable[..., Any]:
    def emit(builder: Any, value: Any) -> Any:
        kind = ir.FunctionType(_DOUBLES, [_DOUBLES])
        function = cgutils.get_or_insert_function(builder.module, kind, f"llvm.{name}.v{WIDTH}f64")
        return builder.call(function, [value])

    return emit


for _operators, _instruction in (
    ((operator.add, operator.iadd), "fadd"),
    ((operator.sub, operator.isub), "fsub"),
    ((operator.mul, operator.imul), "fmul"),
    ((operator.truediv, operator.itruediv), "fdiv"),
):
    for _operator in _operators:
        _define(
            _operator, 2, lambda builder, a, b, name=_instruction: getattr(builder, name)(a, b, flags=_FUSE)
        )
_define(operator.neg, 1, lambda builder, a: builder.fneg(a, flags=_FUSE))
_define(abs, 1, _llvm("fabs"))
_define(np.sqrt, 1, _llvm("sqrt"))
_define(np.rint, 1, _llvm("rint"))
# Both hand on a NaN in their first argument.
_define(max, 2, lambda builder, a, b: builder.select(builder.fcmp_ordered("<", a, b), b, a))
_define(min, 2, lambda builder, a, b: builder.select(builder.fcmp_ordered(">", a, b), b, a))


@intrinsic
def spread(typing: Any, number: Any) -> Any:
    """The same number in every lane."""
    return _LANES(number), lambda context, builder, _, values: _vector(context, builder, values[0], number)


@intrinsic
def where_positive(typing: Any, test: Any, then: Any, otherwise: Any) -> Any:
    def emit(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        a, b, c = (_vector(context, builder, *pair) for pair in zip(values, signature.args, strict=True))
        return builder.select(builder.fcmp_ordered(">", a, ir.Constant(_DOUBLES, None)), b, c)

    return _LANES(test, then, otherwise), emit


def _every(number: int) -> Any:
    return ir.Constant(_INTEGERS, [number] * WIDTH)


@intrinsic
def power_of_two(typing: Any, exponent: Any) -> Any:
    """2 to a whole ``exponent`` between -1022 and 1023."""

    def emit(context: Any, builder: Any, _: Any, values: Any) -> Any:
        # Adding 2**52 leaves the whole number in the low bits; AVX2 has no conversion to 64-bit integers.
        biased = builder.fadd(values[0], ir.Constant(_DOUBLES, [2.0**52 + 1023] * WIDTH))
        return builder.bitcast(builder.shl(builder.bitcast(biased, _INTEGERS), _every(52)), _DOUBLES)

    return _LANES(_LANES), emit


@intrinsic
def binary_exponent(typing: Any, value: Any) -> Any:
    """floor(log2(value)) of a positive number."""

    def emit(context: Any, builder: Any, _: Any, values: Any) -> Any:
        biased = builder.lshr(builder.bitcast(values[0], _INTEGERS), _every(52))
        shifted = builder.bitcast(builder.or_(biased, _every((1023 + 52) << 52)), _DOUBLES)
        return builder.fsub(shifted, ir.Constant(_DOUBLES, [2.0**52 + 1023] * WIDTH))

    return _LANES(_LANES), emit


def _address(context: Any, builder: Any, array_type: Any, array: Any, row: Any, column: Any) -> Any:
    view = context.make_array(array_type)(context, builder, array)
    pointer = cgutils.get_item_pointer(context, builder, array_type, view, [row, column])
    return builder.bitcast(pointer, _DOUBLES.as_pointer())


@intrinsic
def load(typing: Any, array: Any, row: Any, column: Any) -> Any:
    """``array[row, column : column + WIDTH]``."""

    def emit(context: Any, builder: Any, _: Any, values: Any) -> Any:
        return builder.load(_address(context, builder, array, *values), align=8, typ=_DOUBLES)

    return _LANES(array, types.intp, types.intp), emit


@intrinsic
def store(typing: Any, array: Any, row: Any, column: Any, value: Any) -> Any:
    def emit(context: Any, builder: Any, _: Any, values: Any) -> Any:
        builder.store(values[3], _address(context, builder, array, *values[:3]), align=8)
        return context.get_dummy_value()

    return types.none(array, types.intp, types.intp, _LANES), emit


@intrinsic
def advanced(typing: Any, state: Any, step: Any, slope: Any) -> Any:
    """``state + step * slope``, term by term, for two tuples of lanes."""

    def emit(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        factor = _vector(context, builder, values[1], step)
        pairs = zip(*(cgutils.unpack_tuple(builder, values[index]) for index in (0, 2)), strict=True)
        terms = [builder.fadd(x, builder.fmul(factor, k, flags=_FUSE), flags=_FUSE) for x, k in pairs]
        return context.make_tuple(builder, signature.return_type, terms)

    return state(state, step, slope), emit
