29
2
0.54
0.54
 0 1 1 6 19  5 (D 0,Mill,Mill) (S 3,School,Quay) (S 5,Quay,Farm) (S 4,Quay,Church) (D 0,Mill,Mill)
 0 1 2 5 10  4 (D 0,Mill,Mill) (S 1,Mill,Church) (S 2,Church,School) (D 0,Mill,Mill)
