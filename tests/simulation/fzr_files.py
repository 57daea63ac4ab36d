"""Writes synthetic FZR2D inputs."""

from itertools import pairwise

TRAIN = "200000\n0 0 0\n0 100000\n60 100000\n"
"""Gains speed at exactly 0.5 m/s² on the level."""
OVERLAP = 1000.0


def path_file(signals, first_block, start=0.0, kmh=108, halts=None, slow=None):
    """A level path to the last of `signals`. Each signal ends a safety block, which begins 1 km
    before the previous signal. `halts` maps places to dwells; `slow` is (from, to, km/h)."""
    spans = [(max(a - OVERLAP, 0.0), b) for a, b in pairwise([0.0, *signals])]
    halts = {signals[-1]: 0.0, **(halts or {})}
    places = sorted({*(at for span in spans for at in span), *halts, *(slow or ())[:2]})
    rows = []
    for a, b in pairwise(places):
        blocks = [first_block + k for k, span in enumerate(spans) if span[0] <= a < span[1]]
        both = "{} {}".format(*[0, *blocks][-2:])
        limit = slow[2] if slow and slow[0] <= a < slow[1] else kmh
        rows.append(f"{b - a} 0.0 {limit} -0.5 0.0 {both} from_{a:.0f}")
        if b in halts:
            rows.append(f"0.0 0.0 0.0 -0.5 {halts[b]} {both} halt_{b:.0f}")
    return "\n".join(["# synthetic", str(start), "0.0", str(len(rows)), *rows, ""])


def statements(rules):
    """Blendinger's spelling of (block, verb, other block) or (block, "INITIAL")."""
    return "# synthetic\n" + "".join(" ".join(map(str, rule)) + "\n" for rule in rules)


def table(rules, count=30):
    """Unger's spelling of the same."""
    rows = [str(count)]
    for block in range(1, count + 1):
        s, e = ([r[2] for r in rules if r[:2] == (block, verb)] for verb in ("BLOCK", "UNBLOCK"))
        row = [block, rules.count((block, "INITIAL")), len(s), len(e), "S", *s, "E", *e]
        rows.append(" ".join(map(str, row)))
    return "\n".join(rows) + "\n"


def write_scenario(folder, paths, safety_blocks, train=TRAIN):
    """Returns the start file; `paths` are by train name."""
    lines = [str(len(paths))]
    for k, (name, path) in enumerate(paths.items(), 1):
        (folder / f"path{k}.txt").write_text(path)
        lines += [name, f"path{k}.txt", "train.txt"]
    (folder / "train.txt").write_text(train)
    (folder / "blocks.txt").write_text(safety_blocks)
    (folder / "start.txt").write_text("\n".join([*lines, "blocks.txt", ""]))
    return folder / "start.txt"


def following(folder, rules=None, spelling=statements):
    """A train at 144 km/h 60 s behind one at 72 km/h, over six blocks of 3 km each. Their safety
    blocks are 1 to 6 and 11 to 16."""
    signals = [3000.0 * k for k in range(1, 7)]
    paths = {"slow": path_file(signals, 1, kmh=72), "fast": path_file(signals, 11, 60.0, 144)}
    return write_scenario(folder, paths, spelling(BLOCKED_AT_FIRST if rules is None else rules))


BLOCKED_AT_FIRST = [
    rule for j in range(2, 7) for rule in ((9 + j, "INITIAL"), (j, "UNBLOCK", 9 + j))
]
"""Blendinger et al., equations 28 to 30."""
