hostLimit(I,N) :- rule(I,"region"), maxHome(I,N).
