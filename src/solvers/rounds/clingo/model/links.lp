% link(I,N): at most N of the members of rule I host in a round. hosts(D,T,R) is team T of division D.
linkRound(I,R) :- member(I,D,T), hosts(D,T,R), firstOpen(F), R >= F.
broken(I) :- link(I,N), linkRound(I,R), N + 1 { hosts(D,T,R) : member(I,D,T) }.
#show.
