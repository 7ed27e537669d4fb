% Breaks in a completion, counted per team and in unary. The atoms cost(Weight,Key) add up to all of them.
wasHome(T,S) :- home(T,S-1), slot(S).
wasAway(T,S) :- away(T,S-1), slot(S).
wasHome(T,S) :- wasHome(T,S-1), bye(T,S-1), slot(S).
wasAway(T,S) :- wasAway(T,S-1), bye(T,S-1), slot(S).
break(T,S) :- home(T,S), wasHome(T,S).
break(T,S) :- away(T,S), wasAway(T,S).

cost(1,(T,settled(S))) :- break(T,S), settled(S).
cost(1,(T,K)) :- team(T), slot(K), K { break(T,S) : free(S) }.
:- cost(1,(T,K)), slot(K), K > 1, not cost(1,(T,K-1)).
