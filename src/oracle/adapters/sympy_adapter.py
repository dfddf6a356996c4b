"""latcert fuzz TASK --solver 'python3 sympy_adapter.py' --line-mode --convention sympy"""
import os
import sys
from importlib import import_module

# Loaded by name, because SymPy has no annotations for a type checker to read.
sympy = import_module("sympy")
forms = import_module("sympy.matrices.normalforms")


def answer(task: str, numbers: list[int]) -> str:
    rows, columns = numbers[:2]
    a = sympy.Matrix(rows, columns, numbers[2:2 + rows * columns])
    if task == "hnf":
        return str(forms.hermite_normal_form(a))
    if task == "snf":
        return str(forms.smith_normal_form(a, domain=sympy.ZZ))
    if task == "det":
        return str(a.det())
    return "skip"


for line in sys.stdin:
    print(answer(os.environ["LATCERT_TASK"], [int(word) for word in line.split()]), flush=True)
