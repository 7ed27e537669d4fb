% What games.lp and sides.lp have in common. A slot is a round that the solver fills: one of the first leg, or any round
% of a season without a return order. source(R,S,X) says that round R repeats slot S, with the sides swapped if X is 1.
%
% program.ts states the facts that these files read.

round(1..Last) :- last(Last).
slot(S) :- source(_,S,_).
free(S) :- slot(S), not settled(S).

home(H,S) :- fixed(H,_,S).
taken(T,S) :- fixed(T,_,S).
taken(T,S) :- fixed(_,T,S).
bye(T,S) :- team(T), settled(S), not taken(T,S).

% What the rules read: rounds of the whole season.
hosts(T,R) :- source(R,S,0), home(T,S).
hosts(T,R) :- source(R,S,1), away(T,S).
visits(T,R) :- source(R,S,0), away(T,S).
visits(T,R) :- source(R,S,1), home(T,S).
rests(T,R) :- source(R,S,_), bye(T,S).
open(R) :- round(R), firstOpen(F), R >= F.
asks(I,R) :- lists(I,R), firstOpen(F), R >= F.
pair(I,A,B) :- names(I,A), names(I,B), A < B.
meets(A,B,R) :- pair(_,A,B), source(R,S,_), meet(A,B,S).

#show.
#show game(A,B,S) : meet(A,B,S), home(A,S), free(S).
#show game(B,A,S) : meet(A,B,S), home(B,S), free(S).
