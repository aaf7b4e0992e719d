COINS = [#< coins >#]

amount = int(input("Amount: "))
