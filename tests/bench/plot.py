"""A log-log plot as SVG."""

import math

COLOURS = ["#1f6fb2", "#c8442a", "#2a8c4a", "#7a4fb0"]
LEFT, RIGHT, TOP, BOTTOM = 70, 470, 40, 320


def log_log_svg(title: str, curves: dict[str, list[tuple[int, float]]]) -> str:
    sizes = sorted({size for curve in curves.values() for size, _ in curve})
    times = [seconds for curve in curves.values() for _, seconds in curve]
    low, high = math.floor(math.log10(min(times))), math.ceil(math.log10(max(times)))

    def x(size: int) -> int:
        return round(LEFT + (RIGHT - LEFT) * math.log(size / sizes[0], sizes[-1] / sizes[0]))

    def y(seconds: float) -> int:
        return round(BOTTOM - (BOTTOM - TOP) * (math.log10(seconds) - low) / (high - low))

    def label(left: int, top: int, text: str, anchor: str, colour: str = "#222") -> str:
        return f'<text x="{left}" y="{top}" text-anchor="{anchor}" fill="{colour}">{text}</text>'

    parts = ['<svg xmlns="http://www.w3.org/2000/svg" width="640" height="370" '
             'font-family="sans-serif" font-size="13">',
             '<rect width="640" height="370" fill="white"/>',
             label(LEFT, 22, title, "start"), label((LEFT + RIGHT) // 2, 360, "n", "middle")]
    for power in range(low, high + 1):
        level = y(10.0 ** power)
        parts.append(f'<path d="M{LEFT} {level}H{RIGHT}" stroke="#ddd"/>')
        parts.append(label(LEFT - 8, level + 4, f"{10.0 ** power:g} s", "end"))
    parts += [label(x(size), BOTTOM + 20, str(size), "middle") for size in sizes]
    for k, (name, curve) in enumerate(curves.items()):
        points = " ".join(f"{x(size)},{y(seconds)}" for size, seconds in curve)
        parts.append(f'<polyline points="{points}" fill="none" stroke="{COLOURS[k]}" '
                     'stroke-width="2"/>')
        parts.append(label(RIGHT + 14, TOP + 20 * k + 4, name, "start", COLOURS[k]))
    return "\n".join([*parts, "</svg>", ""])
