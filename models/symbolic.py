"""A model's equations, next-generation matrix and steady states, derived from its declaration."""

import ast
import operator
from collections.abc import Callable
from functools import cache, cached_property

import sympy

from models.declaration import Model, ModelError

_OPERATORS: dict[type, Callable[..., sympy.Expr]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.USub: operator.neg,
}


def symbol(name: str) -> sympy.Symbol:
    return sympy.Symbol(name)


def parse(text: str) -> sympy.Expr:
    """Arithmetic on names and numbers. Unlike ``sympify``, this never runs the text as code."""

    def convert(node: ast.AST) -> sympy.Expr:
        match node:
            case ast.Name(id=name):
                return symbol(name)
            case ast.Constant(value=int() | float() as number):
                return sympy.Rational(str(number))
            case ast.BinOp(left=left, op=op, right=right) if type(op) in _OPERATORS:
                return _OPERATORS[type(op)](convert(left), convert(right))
            case ast.UnaryOp(op=op, operand=operand) if type(op) in _OPERATORS:
                return _OPERATORS[type(op)](convert(operand))
        raise SyntaxError

    try:
        return convert(ast.parse(text.strip(), mode="eval").body)
    except SyntaxError:
        raise ModelError(f"{text!r} is not a rate. Use names, numbers, brackets and + - * / only.") from None


class Equations:
    """The symbolic form of one model, in individuals. Transmission appears as ``to_h`` and ``to_v``."""

    def __init__(self, model: Model) -> None:
        self.model = model
        self.states = [symbol(name) for name in model.states]
        self.infected = [symbol(name) for name in model.infected]
        self.forces = {
            symbol("force_h"): symbol("to_h") * parse(model.infectious_vectors) / symbol("N_h"),
            symbol("force_v"): symbol("to_v") * parse(model.infectious_hosts) / symbol("N_h"),
        }

    @cached_property
    def balance(self) -> dict[sympy.Symbol, sympy.Expr]:
        """Each state's derivative, with ``force_h`` and ``force_v`` left as symbols: linear in the states."""
        change = {}
        for names, kind in ((self.model.hosts, "h"), (self.model.vectors, "v")):
            for name in names:
                change[symbol(name)] = -symbol(f"mu_{kind}") * symbol(name)
            change[symbol(names[0])] += symbol(f"mu_{kind}") * symbol(f"N_{kind}")
        for flow in self.model.flows:
            moved = parse(flow.rate) * symbol(flow.source)
            change[symbol(flow.source)] -= moved
            change[symbol(flow.target)] += moved
        return change

    @cached_property
    def right_hand_side(self) -> sympy.Matrix:
        return sympy.Matrix([self.balance[state].subs(self.forces) for state in self.states])

    @cached_property
    def jacobian(self) -> sympy.Matrix:
        return self.right_hand_side.jacobian(self.states)

    @cached_property
    def incidence(self) -> sympy.Expr:
        """The flow into the reported compartment, in terms of the states and the forces."""
        into = [flow for flow in self.model.flows if flow.target == self.model.reported]
        return sum((parse(flow.rate) * symbol(flow.source) for flow in into), sympy.S.Zero)

    @cached_property
    def steady_state(self) -> dict[sympy.Symbol, sympy.Expr]:
        """Where each state settles if the forces of infection are held at ``force_h`` and ``force_v``."""
        settled = {}
        for names in (self.model.hosts, self.model.vectors):
            states = [symbol(name) for name in names]
            (solution,) = sympy.linsolve([self.balance[state] for state in states], states)
            settled |= {state: sympy.factor(value) for state, value in zip(states, solution, strict=True)}
        return settled

    @cached_property
    def disease_free(self) -> dict[sympy.Symbol, sympy.Expr]:
        no_force = dict.fromkeys(self.forces, 0)
        return {state: sympy.factor(value.subs(no_force)) for state, value in self.steady_state.items()}

    @cached_property
    def next_generation(self) -> tuple[sympy.Matrix, sympy.Matrix]:
        """F and V of van den Driessche and Watmough (2002), over ``model.infected``."""
        balance = sympy.Matrix([self.balance[state] for state in self.infected])
        transitions = -balance.subs(dict.fromkeys(self.forces, 0)).jacobian(self.infected)
        linearised = balance.subs(self.forces).jacobian(self.infected).subs(self.disease_free)
        return (linearised + transitions).applyfunc(sympy.factor), transitions

    def discounted_r0(self, growth: sympy.Expr) -> sympy.Expr:
        """R0 with each infection weighted by exp(-growth * its delay); 1 at the true growth rate."""
        infections, transitions = self.next_generation
        generation = infections * (transitions + growth * sympy.eye(len(self.infected))).inv(method="LU")
        # One force for each species leaves the matrix two non-zero eigenvalues, +-sqrt(R0).
        return sympy.factor((generation * generation).trace() / 2)

    @cached_property
    def r0(self) -> sympy.Expr:
        """Humans infected per human: the square of the spectral radius of F V^-1."""
        return self.discounted_r0(sympy.S.Zero)

    @cached_property
    def generation_time(self) -> sympy.Expr:
        """Mean days from one human infection to those it causes, by way of mosquitoes."""
        growth = sympy.Dummy()
        return sympy.factor(-sympy.log(self.discounted_r0(growth)).diff(growth).subs(growth, 0))


@cache
def equations(model: Model) -> Equations:
    return Equations(model)
