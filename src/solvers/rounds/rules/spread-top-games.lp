topGames(I,L*K*(K-1)/2) :- rule(I,"spread-top-games"), legs(L), size(I,K).
broken(I) :- topGames(I,G), last(Last), open(R), #count { A,B : pair(I,A,B), meets(A,B,R) } > (G+Last-1)/Last.

topRound(I,R) :- topGames(I,_), pair(I,A,B), meets(A,B,R).
broken(I) :- topGames(I,G), last(Last), Wait = (2*Last+G-1)/G, open(R), R >= Wait,
    not topRound(I,Q) : Q = R-Wait+1..R.
