broken(I) :- rule(I,"rest"), names(I,T), asks(I,R), round(R), not rests(T,R).
