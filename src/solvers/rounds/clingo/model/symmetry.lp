% Teams that no rule or fixed game names are interchangeable in a regular season, so one order of them is enough:
% by their rest in an odd league, by their first break in an even one.
plain(T) :- team(T), not names(_,T), not taken(T,_).
twin(A,B) :- plain(A), plain(B), A < B, not plain(C) : C = A+1..B-1.
marked(T,S) :- plain(T), odd, bye(T,S).
marked(T,S) :- plain(T), not odd, break(T,S).
marked(T,S) :- marked(T,S-1), slot(S).
:- twin(A,B), marked(B,S), not marked(A,S).
