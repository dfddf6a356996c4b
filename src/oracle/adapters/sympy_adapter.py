"""latcert fuzz TASK --solver 'python3 sympy_adapter.py' --line-mode --convention sympy"""
import os
import sys

from sympy import ZZ, Matrix
from sympy.matrices.normalforms import hermite_normal_form, smith_normal_form


def answer(task: str, numbers: list[int]) -> str:
    rows, columns = numbers[:2]
    a = Matrix(rows, columns, numbers[2:2 + rows * columns])
    if task == "hnf":
        return str(hermite_normal_form(a))
    if task == "snf":
        return str(smith_normal_form(a, domain=ZZ))
    if task == "det":
        return str(a.det())
    return "skip"


for line in sys.stdin:
    print(answer(os.environ["LATCERT_TASK"], [int(word) for word in line.split()]), flush=True)
