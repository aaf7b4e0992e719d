import check50


def diamond(width):
    gaps = [abs(row - width // 2) for row in range(width)]
    return "".join(" " * gap + "*" * (width - 2 * gap) + "\n" for gap in gaps)


def expect_diamond(program, width):
    drawn = program.stdin(str(width)).stdout()
    if drawn != diamond(width):
        raise check50.Mismatch(diamond(width), drawn)


@check50.check()
def small():
    """draws a diamond of width 3"""
    expect_diamond(check50.run("python3 diamond.py"), 3)


@check50.check(small)
def extremes():
    """draws the widths 1 and 19"""
    for width in (1, 19):
        expect_diamond(check50.run("python3 diamond.py"), width)


@check50.check(small)
def wrong_numbers():
    """asks again after 4, 21 and -3"""
    program = check50.run("python3 diamond.py")
    for text in ("4", "21", "-3"):
        program.stdin(text).reject()
    expect_diamond(program, 5)


@check50.check(small)
def not_a_number():
    """asks again after a word"""
    check50.run("python3 diamond.py").stdin("five").reject()
