\ Trays of three products, limited by flour, butter and oven hours.
Maximize
 profit: 30 bread + 52 cake + 41 buns
Subject To
 flour:  6 bread + 2.5 cake + 4 buns <= 100
 butter: 0.2 bread + 1.5 cake + 0.7 buns <= 18
 oven:   0.9 bread + 1.2 cake + 1.4 buns <= 24
Bounds
 bread >= 5
 cake <= 10
End
