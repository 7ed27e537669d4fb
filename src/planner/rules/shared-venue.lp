broken(I) :- rule(I,"shared-venue"), open(R), 2 { hosts(T,R) : names(I,T) }.
