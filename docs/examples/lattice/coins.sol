c Problem:
c Rows:       4
c Columns:    3
c Non-zeros:  9
c Status:     INTEGER OPTIMAL
c Objective:  obj = 18 (MAXimum)
c
s mip 4 3 o 18
i 1 27
i 2 -2
i 3 -3
i 4 -4
j 1 -2
j 2 1
j 3 -6
e o f
