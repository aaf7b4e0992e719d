title: "MATH 101: Methods"
