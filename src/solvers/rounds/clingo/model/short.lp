% The pairings of a short season, on top of sides.lp: nobody meets twice, and most pairs not at all.
meet(H,A,S) :- fixed(H,A,S), H < A.
meet(A,H,S) :- fixed(H,A,S), A < H.
met(A,B) :- fixed(A,B,_).
{ meet(A,B,S) : free(S), not taken(A,S), not taken(B,S) } 1 :- team(A), team(B), A < B, not met(A,B), not met(B,A).
:- team(T), free(S), not 1 { meet(T,B,S); meet(A,T,S); bye(T,S) } 1.
:- meet(A,B,S), home(A,S), home(B,S).
:- meet(A,B,S), away(A,S), away(B,S).

pair(I,A,B) :- names(I,A), names(I,B), A < B.
meets(A,B,R) :- pair(_,A,B), meet(A,B,R).
topGames(I,G) :- rule(I,"spread-top-games"), G = #count { A,B : pair(I,A,B), meets(A,B,_) }, G > 0.

uneven(T,K) :- team(T), slot(K), slot(2*K), 2*K #sum { 1,S : home(T,S); -1,S : away(T,S) }.
uneven(T,K) :- team(T), slot(K), slot(2*K), 2*K #sum { -1,S : home(T,S); 1,S : away(T,S) }.

#show game(A,B,S) : meet(A,B,S), home(A,S), free(S).
#show game(B,A,S) : meet(A,B,S), home(B,S), free(S).
