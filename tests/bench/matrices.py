"""The benchmark's matrices."""

import itertools
import random
from dataclasses import dataclass
from typing import Callable


@dataclass
class Matrix:
    """The non-zero entries of each row, by column."""

    columns: int
    rows: list[dict[int, int]]

    def is_sparse(self) -> bool:
        return 20 * sum(map(len, self.rows)) < len(self.rows) * self.columns

    def dense_rows(self, separator: str) -> list[str]:
        return [separator.join(str(row.get(j, 0)) for j in range(self.columns))
                for row in self.rows]

    def headed_text(self) -> str:
        return "\n".join([f"{len(self.rows)} {self.columns}", *self.dense_rows(" "), ""])

    def sms_text(self) -> str:
        entries = [f"{i + 1} {j + 1} {value}"
                   for i, row in enumerate(self.rows) for j, value in sorted(row.items())]
        return "\n".join([f"{len(self.rows)} {self.columns} M", *entries, "0 0 0", ""])


def tabulated(rows: int, columns: int, entry: Callable[[int, int], int]) -> Matrix:
    return Matrix(columns, [{j: entry(i, j) for j in range(columns)} for i in range(rows)])


def uniform(rows: int, columns: int) -> Matrix:
    source = random.Random(f"{rows}x{columns}")
    return tabulated(rows, columns, lambda i, j: source.randint(-128, 127))


def powers(prime: int) -> Matrix:
    return tabulated(prime, prime, lambda i, j: pow(i, j, prime))


def matching_boundary(edges: list[tuple[int, int]], size: int) -> Matrix:
    """From the matchings of a graph that have `size` edges to those that have one less."""
    def matchings(count: int) -> list[tuple[tuple[int, int], ...]]:
        return [chosen for chosen in itertools.combinations(edges, count)
                if len(set(itertools.chain(*chosen))) == 2 * count]

    faces = {face: j for j, face in enumerate(matchings(size - 1))}
    return Matrix(len(faces), [{faces[cell[:k] + cell[k + 1:]]: (-1) ** k for k in range(size)}
                               for cell in matchings(size)])


def matching_complex(points: int, size: int) -> Matrix:
    return matching_boundary([(a, b) for a in range(points) for b in range(a + 1, points)], size)


def chessboard_complex(side: int, size: int) -> Matrix:
    return matching_boundary([(a, side + b) for a in range(side) for b in range(side)], size)
