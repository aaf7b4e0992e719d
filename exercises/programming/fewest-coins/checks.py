import random

import check50

_, middle, large = check50.variables["coins"]


def fewest(amount):
    rests = {count: amount - count * large for count in range(amount // large + 1)}
    return min(count + sum(divmod(rest, middle)) for count, rest in rests.items())


def pays(amount):
    printed = check50.run("python3 coins.py").stdin(str(amount)).stdout().strip()
    if printed != str(fewest(amount)):
        raise check50.Mismatch(str(fewest(amount)), printed, help=f"The amount was {amount}.")


@check50.check()
def one_coin():
    """pays each coin's own value with one coin"""
    for coin in check50.variables["coins"]:
        pays(coin)


@check50.check(one_coin)
def nothing():
    """pays 0 with no coins"""
    pays(0)


@check50.check(one_coin)
def not_greedy():
    """leaves out the largest coin where that is better"""
    pays(2 * middle)


@check50.check(one_coin)
def large_amounts():
    """pays large amounts in good time"""
    for amount in random.sample(range(1000, 5001), 4):
        pays(amount)
