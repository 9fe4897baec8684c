package p

other: 3
