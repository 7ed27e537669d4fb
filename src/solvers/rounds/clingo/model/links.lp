% Division D begins X rounds late, and its own round R is then round F + X of the league.
delay(D,X) :- mayDelay(D,X), { mayDelay(D,_) } 1.
1 { delay(D,X) : mayDelay(D,X) } 1 :- mayDelay(D,_).
atHome(D,T,F+X) :- hosts(D,T,R), member(_,D,T), falls(D,R,F), delay(D,X).

% link(I,N): rule I joins divisions, and at most N of its members host in a round of the league.
linkRound(I,R) :- member(I,D,T), atHome(D,T,R).
broken(I) :- link(I,N), linkRound(I,R), N + 1 { atHome(D,T,R) : member(I,D,T) }.
#show.
#show delay(D,X) : delay(D,X).
