width = int(input("Width: "))

print("*" * width)
