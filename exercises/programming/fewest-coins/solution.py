COINS = [#< coins >#]

amount = int(input("Amount: "))
fewest = [0]
for value in range(1, amount + 1):
    fewest.append(1 + min(fewest[value - coin] for coin in COINS if coin <= value))
print(fewest[amount])
