% One division's home and away patterns, without the pairings. It allows every valid season and more, so what it rules
% out is impossible. It defines the same atoms as games.lp, so the rules' own files can read it.

round(1..Last) :- last(Last).
slot(S) :- source(_,S,_).
free(S) :- slot(S), not settled(S).

home(H,S) :- fixed(H,_,S).
away(A,S) :- fixed(_,A,S).
taken(T,S) :- fixed(T,_,S).
taken(T,S) :- fixed(_,T,S).
bye(T,S) :- team(T), settled(S), not taken(T,S).
1 { home(T,S); away(T,S); bye(T,S) } 1 :- team(T), free(S), not taken(T,S).

% In a full round, all play but the one who is left over. Nobody is left over twice in a leg.
:- full(Games), free(S), not Games { home(T,S) : team(T) } Games.
:- full(Games), free(S), not Games { away(T,S) : team(T) } Games.
:- full(_), not odd, free(S), bye(_,S).
:- full(_), odd, free(S), not 1 { bye(T,S) : team(T) } 1.
:- full(_), bye(T,S), free(S), 2 { bye(T,Q) : slot(Q) }.

hosts(T,R) :- source(R,S,0), home(T,S).
hosts(T,R) :- source(R,S,1), away(T,S).
visits(T,R) :- source(R,S,0), away(T,S).
visits(T,R) :- source(R,S,1), home(T,S).
rests(T,R) :- source(R,S,_), bye(T,S).
open(R) :- round(R), firstOpen(F), R >= F.
asks(I,R) :- lists(I,R), firstOpen(F), R >= F.

#show.
