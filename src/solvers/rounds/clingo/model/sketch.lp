% On top of sides.lp, for only some teams of a regular division: patterns that leave room for their games together.
:- not odd, bye(_,_).
:- odd, team(T), not 1 { bye(T,S) : slot(S) } 1.
:- slot(S), 2 { bye(T,S) : team(T) }.
:- half(N), slot(S), N + 1 { home(T,S) : team(T) }.
:- half(N), slot(S), N + 1 { away(T,S) : team(T) }.

apart(A,B,S) :- home(A,S), away(B,S), A < B.
apart(A,B,S) :- away(A,S), home(B,S), A < B.
1 { meet(A,B,S) : slot(S) } 1 :- team(A), team(B), A < B.
:- meet(A,B,S), not apart(A,B,S).
:- team(T), slot(S), 2 { meet(T,B,S); meet(A,T,S) }.

% Breaks within the first leg, in unary. Between mirrored legs a team has one more if their number is odd.
wasHome(T,S) :- home(T,S-1), slot(S).
wasAway(T,S) :- away(T,S-1), slot(S).
wasHome(T,S) :- wasHome(T,S-1), bye(T,S-1), slot(S).
wasAway(T,S) :- wasAway(T,S-1), bye(T,S-1), slot(S).
break(T,S) :- home(T,S), wasHome(T,S).
break(T,S) :- away(T,S), wasAway(T,S).
breaks(T,K) :- team(T), slot(K), K { break(T,S) : slot(S) }.
:- breaks(T,K), K > 1, not breaks(T,K-1).

#show host(T,R) : hosts(T,R).
