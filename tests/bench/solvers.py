"""Times latcert and the peers on one matrix, in processor seconds on one thread."""

import math
import os
import subprocess
from dataclasses import dataclass
from pathlib import Path

from matrices import Matrix

PARI_CALLS = {"hnf": "mathnf(A~)", "snf": "matsnf(A)", "det": "matdet(A)",
              "transform": "mathnf(A~, 1)", "kernel": "matkerint(A)"}
GAP_CALLS = {"hnf": "HermiteNormalFormIntegerMat(A)", "snf": "SmithNormalFormIntegerMat(A)",
             "det": "DeterminantIntMat(A)", "transform": "HermiteNormalFormIntegerMatTransform(A)",
             "kernel": "NullspaceIntMat(TransposedMat(A))"}
ONE_THREAD = {**os.environ, "OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"}


@dataclass
class Timing:
    seconds: float
    megabytes: float = 0
    finished: bool = True  # If not, `seconds` is a lower bound.


def whole_process(command: list[str], scratch: Path, repeats: int) -> Timing:
    """The fastest of some runs. GNU time starts the process, so its memory is not Python's."""
    timings = []
    for _ in range(repeats):
        report = scratch / "memory"
        with open(scratch / "answer", "wb") as answer:
            child = subprocess.Popen(["time", "-f", "%M", "-o", str(report), *command],
                                     stdout=answer)
            _, status, usage = os.wait4(child.pid, 0)
        if status != 0:
            raise RuntimeError(f"{' '.join(command)} failed")
        timings.append(Timing(usage.ru_utime + usage.ru_stime, int(report.read_text()) / 1024))
    return min(timings, key=lambda timing: timing.seconds)


def peer_script(peer: str, task: str, matrix: Matrix) -> str:
    """A program that builds the matrix, which is not timed, and prints the seconds of one call."""
    if peer == "PARI":
        rows = "".join(f"A[{i + 1},] = [{row}];\n" for i, row in enumerate(matrix.dense_rows(",")))
        return (f"A = matrix({len(matrix.rows)}, {matrix.columns});\n{rows}"
                f"t = getabstime(); {PARI_CALLS[task]}; print((getabstime() - t) / 1000.)\n")
    rows = ",\n".join(f"[{row}]" for row in matrix.dense_rows(","))
    return (f"A := [{rows}];;\nt := Runtime();; {GAP_CALLS[task]};;"
            'Print(Float((Runtime() - t) / 1000), "\\n");\n')


def peer_call(peer: str, task: str, matrix: Matrix, peers_program: Path, limit: float) -> Timing:
    """One call of a peer, which is stopped once it has taken more than `limit` seconds."""
    command = {"FLINT": [str(peers_program), "flint", task],
               "IML": [str(peers_program), "iml", task],
               "PARI": ["gp", "-q", "-f", "-s", "4G", "-D", "nbthreads=1"],
               "GAP": ["gap", "-q", "-b", "-A", "-o", "8g"]}[peer]
    text = matrix.headed_text() if peer in ("FLINT", "IML") else peer_script(peer, task, matrix)
    # Starting and reading take less than this, so a stopped call has had its `limit`.
    allowance = 2 + len(text) / 4e6
    bounded = ["prlimit", "--core=0", f"--cpu={math.ceil(limit + allowance)}", *command]
    done = subprocess.run(bounded, input=text, text=True, capture_output=True, env=ONE_THREAD,
                          check=False)
    if done.returncode < 0:
        return Timing(limit, finished=False)
    try:
        return Timing(float(done.stdout.split()[-1]))
    except (IndexError, ValueError):
        raise RuntimeError(f"{peer} failed on {task}: {done.stderr[-500:]}") from None
