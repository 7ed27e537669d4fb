% tie(I,N): at most N of the members of rule I host in a round. hosts(D,T,R) is team T of division D.
tieRound(I,R) :- member(I,D,T), hosts(D,T,R), firstOpen(F), R >= F.
broken(I) :- tie(I,N), tieRound(I,R), N + 1 { hosts(D,T,R) : member(I,D,T) }.
#show.
