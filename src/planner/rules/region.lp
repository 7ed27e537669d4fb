broken(I) :- rule(I,"region"), maxHome(I,N), open(R), N + 1 { hosts(T,R) : names(I,T) }.
