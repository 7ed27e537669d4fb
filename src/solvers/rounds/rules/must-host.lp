broken(I) :- rule(I,"must-host"), names(I,T), asks(I,R), not hosts(T,R).
