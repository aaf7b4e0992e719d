while True:
    text = input("Width: ")
    if text.isdecimal() and int(text) in range(1, 20, 2):
        break

width = int(text)
for stars in [*range(1, width, 2), *range(width, 0, -2)]:
    print(" " * ((width - stars) // 2) + "*" * stars)
