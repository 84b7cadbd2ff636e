"""How the time to build and solve a frame grows with its members, and with its combinations."""

import timeit

import framekit as fk

SECTION = fk.Section(fk.rectangle(0.4, 0.8), fk.Material(E=27e6))


def solve(storeys: int, bays: int, combinations: int = 1) -> None:
    frame = fk.Frame()
    dead, wind = frame.add_case("G"), frame.add_case("W", "wind")
    for floor in range(storeys + 1):
        for line in range(bays + 1):
            node = f"{line}/{floor}"
            frame.add_node(node, 5 * line, 3 * floor)
            if floor == 0:
                frame.add_support(node, "fixed")
                continue
            frame.add_member(f"P{node}", f"{line}/{floor - 1}", node, SECTION)
            if line == 0:
                wind.add_nodal(node, fx=10)
            else:
                frame.add_member(f"V{node}", f"{line - 1}/{floor}", node, SECTION)
                dead.add_distributed(f"V{node}", qy=-20)
    for count in range(combinations):
        frame.add_combination(f"U{count}", {"G": 1.4, "W": count / 20})
    results = fk.analyse(frame)
    for name in frame.combinations:
        _ = results[name].end_forces


def seconds(*size: int) -> float:
    return min(timeit.repeat(lambda: solve(*size), number=1, repeat=3))


if __name__ == "__main__":
    base = seconds(100, 20)
    print(f"4,100 members: {base:.3f} s")
    print(f"42,300 members: {seconds(300, 70) / base:.1f} times as long")
    print(f"4,100 members, 30 combinations: {seconds(100, 20, 30) / base:.1f} times as long")
