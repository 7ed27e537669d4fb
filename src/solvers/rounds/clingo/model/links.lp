% link(I,N): rule I joins divisions, and at most N of its members host in a round. hosts(D,T,R) is team T of division D.
linkRound(I,R) :- member(I,D,T), hosts(D,T,R), firstOpen(F), R >= F.
broken(I) :- link(I,N), linkRound(I,R), N + 1 { hosts(D,T,R) : member(I,D,T) }.
#show.
