import check50


def judged(scores):
    return check50.run("Rscript trimmed.R").stdin(scores, prompt=False)


@check50.check()
def trims():
    """gives 7.83 for 7 9.5 8 2 8.5"""
    judged("7 9.5 8 2 8.5").stdout(7.83, "7.83\n").exit(0)


@check50.check(trims)
def ties():
    """drops only one of several equal scores"""
    judged("9 9 9 4 4 6").stdout(check50.regex.decimal("7.00"), "7.00\n").exit(0)


@check50.check()
def too_few():
    """refuses two scores"""
    judged("5 6").stdout("too few", "too few\n").exit(1)
