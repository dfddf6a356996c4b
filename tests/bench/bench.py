"""Runs latcert beside FLINT, PARI, GAP and IML, and prints a Markdown table."""

import argparse
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Callable

import matrices
from matrices import Matrix
from plot import log_log_svg
from solvers import Timing, peer_call, whole_process


@dataclass
class Case:
    name: str
    task: str
    matrix: Callable[[], Matrix]
    target: float
    peers: str = "FLINT PARI GAP"  # The likely fastest first, since it bounds the others' time.
    peer_task: str = ""            # Where the target names another task.


CASES = [
    Case("hnf, 400x400", "hnf", lambda: matrices.uniform(400, 400), 0.5),
    Case("hnf, 1000x1000", "hnf", lambda: matrices.uniform(1000, 1000), 0.25),
    Case("snf, 400x400 (peer: hnf)", "snf", lambda: matrices.uniform(400, 400), 0.5, "FLINT",
         "hnf"),
    Case("hnf --transform, 200x200", "transform", lambda: matrices.uniform(200, 200), 0.5),
    Case("kernel, 200x400", "kernel", lambda: matrices.uniform(200, 400), 0.5,
         "FLINT IML PARI GAP"),
    Case("snf, i^j mod 211", "snf", lambda: matrices.powers(211), 1, "GAP PARI FLINT"),
    Case("det, 400x400", "det", lambda: matrices.uniform(400, 400), 3),
    Case("snf, matching complex, 945x1260", "snf", lambda: matrices.matching_complex(9, 4), 0.1,
         "GAP PARI FLINT"),
    Case("snf, chessboard complex, 4320x5400", "snf", lambda: matrices.chessboard_complex(6, 5),
         0.1, "GAP PARI FLINT"),
]


class Bench:
    def __init__(self, latcert: str, scratch: Path, limit: float) -> None:
        self.latcert, self.scratch, self.limit = latcert, scratch, limit
        self.peers_program = scratch / "peers"
        subprocess.run(["g++", "-O2", str(Path(__file__).with_name("peers.cpp")), "-o",
                        str(self.peers_program), "-lflint", "-liml", "-lgmp"], check=True)

    def command(self, task: str, matrix: Matrix) -> list[str]:
        source = self.scratch / "matrix"
        source.write_text(matrix.sms_text() if matrix.is_sparse() else matrix.headed_text())
        words = ["hnf", "--transform"] if task == "transform" else [task]
        return [self.latcert, *words, str(source), "--json"]

    def time(self, command: list[str], repeats: int = 3) -> Timing:
        return whole_process(command, self.scratch, repeats)

    def fastest_peer(self, case: Case, matrix: Matrix) -> tuple[str, Timing]:
        name, best = "all over", Timing(self.limit, finished=False)
        for peer in case.peers.split():
            timing = peer_call(peer, case.peer_task or case.task, matrix, self.peers_program,
                               best.seconds)
            if timing.finished and timing.seconds < best.seconds:
                name, best = peer, timing
        return name, best

    def row(self, case: Case) -> list[str]:
        matrix = case.matrix()
        command = self.command(case.task, matrix)
        ours = self.time(command)
        certificate = self.scratch / "certificate"
        self.time([*command, "--cert", str(certificate)], repeats=1)
        verifying = self.time([self.latcert, "verify", str(certificate)], repeats=1)
        peer, theirs = self.fastest_peer(case, matrix)
        ratio = ours.seconds / theirs.seconds
        return [case.name, f"{ours.seconds:.3f} s", f"{peer} {theirs.seconds:.2f} s",
                f"{'' if theirs.finished else '< '}{ratio:.2g}",
                f"{case.target:g}{'' if ratio <= case.target else ', missed'}",
                f"{ours.megabytes:.0f} MB", f"{certificate.stat().st_size / 1e6:.2f} MB",
                f"{verifying.seconds:.2f} s"]

    def growth(self) -> str:
        curves: dict[str, list[tuple[int, float]]] = {"latcert, with checking": [], "FLINT": []}
        for size in (25, 50, 100, 200, 400, 800):
            matrix = matrices.uniform(size, size)
            timings = (self.time(self.command("hnf", matrix)),
                       peer_call("FLINT", "hnf", matrix, self.peers_program, self.limit))
            for curve, timing in zip(curves.values(), timings):
                if timing.finished:
                    curve.append((size, timing.seconds))
        return log_log_svg("Hermite form of an n x n matrix with 8-bit entries", curves)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("latcert", help="the program to measure")
    parser.add_argument("--only", default="", help="run the cases whose name has this text")
    parser.add_argument("--limit", type=float, default=30, help="seconds for one call of a peer")
    parser.add_argument("--plot", type=Path, help="draw the growth with n into this SVG instead")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(arguments.latcert, Path(scratch), arguments.limit)
        if arguments.plot:
            arguments.plot.write_text(bench.growth())
            return
        print("| Work | latcert | Fastest peer | Ratio | Target | Memory | Certificate | verify |")
        print("|---" * 8 + "|")
        for case in CASES:
            if arguments.only in case.name:
                print("| " + " | ".join(bench.row(case)) + " |", flush=True)
        small = bench.time(bench.command("snf", matrices.uniform(10, 10)), repeats=20)
        print(f"\nsnf, 10x10, whole process: {1000 * small.seconds:.1f} ms")


if __name__ == "__main__":
    main()
