% In a completion no return order swaps the sides, so the two teams of a pair take turns to host.
rivals(A,B) :- legs(L), L > 1, missing(A,B,_).
rivals(B,A) :- legs(L), L > 1, missing(A,B,_).
receives(A,B,S) :- rivals(A,B), meet(A,B,S), home(A,S).
receives(A,B,S) :- rivals(A,B), meet(B,A,S), home(A,S).

bound(A,B) :- pinned(A,B).
bound(A,B) :- shown(A,B,_).
bound(A,B) :- bound(B,A).
hostedLast(A,B,S) :- receives(A,B,S), not bound(A,B).
hostedLast(A,B,S) :- hostedLast(A,B,S-1), slot(S), not receives(B,A,S).
:- hostedLast(A,B,S-1), receives(A,B,S), free(S).

% A pinned or published game may stand in the way of turns. Then the hosts only have to even out, as far as the
% published ones do: shown(A,B,N) says that A hosts B in N of them.
mayHost(A,B,M) :- bound(A,B), legs(L), M = #max { (L+1)/2; N : shown(A,B,N) }.
hostsTooOften(A,B) :- mayHost(A,B,M), M + 1 { receives(A,B,S) }.
:- hostsTooOften(A,B), receives(A,B,S), free(S), not fixed(A,B,S).
