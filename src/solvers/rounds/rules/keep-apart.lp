broken(I) :- rule(I,"keep-apart"), pair(I,A,B), asks(I,R), meets(A,B,R).
