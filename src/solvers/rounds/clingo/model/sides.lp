% One division's home and away patterns, without the pairings. It allows every valid season and more, so what it rules
% out is impossible. It builds on rounds.lp.

away(A,S) :- fixed(_,A,S).
1 { home(T,S); away(T,S); bye(T,S) } 1 :- team(T), free(S), not taken(T,S).

% In a full round, all play but the one who is left over. Nobody is left over twice in a leg.
:- full(Games), free(S), not Games { home(T,S) : team(T) } Games.
:- full(Games), free(S), not Games { away(T,S) : team(T) } Games.
:- full(_), not odd, free(S), bye(_,S).
:- full(_), odd, free(S), not 1 { bye(T,S) : team(T) } 1.
:- full(_), bye(T,S), free(S), 2 { bye(T,Q) : slot(Q) }.
