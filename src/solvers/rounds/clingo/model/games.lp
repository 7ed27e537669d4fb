% Who meets whom, and where. A slot is a round that the solver fills: one of the first leg, or any round of a completion.
%
% program.ts states the facts that this file reads.

round(1..Last) :- last(Last).
slot(S) :- source(_,S,_).
free(S) :- slot(S), not settled(S).

% A fixed game has its slot and its host. A paired one has only its slot.
paired(H,A,S) :- fixed(H,A,S), H < A.
paired(A,H,S) :- fixed(H,A,S), A < H.
meet(A,B,S) :- paired(A,B,S).
busy(T,S) :- paired(T,_,S).
busy(T,S) :- paired(_,T,S).
home(H,S) :- fixed(H,_,S).
taken(T,S) :- fixed(T,_,S).
taken(T,S) :- fixed(_,T,S).

placed(A,B) :- missing(A,B,N), N #count { S : paired(A,B,S), free(S) }.
{ meet(A,B,S) } :- missing(A,B,_), not placed(A,B), free(S), not busy(A,S), not busy(B,S).
:- missing(A,B,N), not N { meet(A,B,S) : free(S) } N.

bye(T,S) :- team(T), settled(S), not taken(T,S).
{ bye(T,S) } :- byes(T,N), N > 0, free(S), not busy(T,S).
:- team(T), free(S), not 1 { meet(T,B,S); meet(A,T,S); bye(T,S) } 1.

{ home(T,S) } :- team(T), free(S), not taken(T,S).
away(T,S) :- team(T), slot(S), not home(T,S), not bye(T,S).
:- home(T,S), bye(T,S).
:- meet(A,B,S), home(A,S), home(B,S).
:- meet(A,B,S), not home(A,S), not home(B,S).

% Implied by the above, but the solver would take very long to find these out.
:- byes(T,N), not N { bye(T,S) : free(S) } N.
:- full(Games), free(S), not Games { home(T,S) : team(T) } Games.
:- full(_), odd, free(S), not 1 { bye(T,S) : team(T) } 1.
:- not full(_), free(S), #sum { 1,T : home(T,S); -1,T : away(T,S) } != 0.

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
