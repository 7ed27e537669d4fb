% In a completion no return order swaps the venues, so the two teams of a pair take turns to host.
rivals(A,B) :- legs(L), L > 1, missing(A,B,_).
rivals(B,A) :- legs(L), L > 1, missing(A,B,_).
receives(A,B,S) :- rivals(A,B), meet(A,B,S), home(A,S).
receives(A,B,S) :- rivals(A,B), meet(B,A,S), home(A,S).

bound(A,B) :- pinned(A,B).
bound(A,B) :- pinned(B,A).
hostedLast(A,B,S) :- receives(A,B,S), not bound(A,B).
hostedLast(A,B,S) :- hostedLast(A,B,S-1), slot(S), not receives(B,A,S).
:- hostedLast(A,B,S-1), receives(A,B,S), free(S).

% A pinned game may stand in the way of turns. Then the hosts only have to even out.
:- bound(A,B), legs(L), receives(A,B,S), free(S), not fixed(A,B,S), #count { Q : receives(A,B,Q) } > (L+1)/2.
