broken(I) :- rule(I,"venue-unavailable"), names(I,T), asks(I,R), hosts(T,R).
