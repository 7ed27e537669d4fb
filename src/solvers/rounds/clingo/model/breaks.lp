% Breaks in a regular season. They are counted per team and in unary, which gives the solver far smaller cores than
% single breaks do. The atoms cost(Weight,Key) add up to the breaks beyond breaksTakenAsGiven in program.ts.

% The first leg, read as a circle.
before(S,S-1) :- slot(S), S > 1.
before(1,S) :- slot(S), not slot(S+1).
wasHome(T,S) :- before(S,P), home(T,P).
wasHome(T,S) :- before(S,P), bye(T,P), before(P,Q), home(T,Q).
homeBreak(T,S) :- home(T,S), wasHome(T,S).
awayBreak(T,S) :- away(T,S), not wasHome(T,S).
break(T,S) :- homeBreak(T,S).
break(T,S) :- awayBreak(T,S).

% A leg that starts in slot S cuts the circle there, and so loses the break of a team's first game.
cut(T,S) :- start(_,S), break(T,S).
cut(T,S) :- start(_,S), bye(T,S), before(N,S), break(T,N).

% Breaks on the circle have the parity of the games, so beyond the fewest (1, or 0 in an odd league) they come in twos.
fewest(1) :- not odd.
fewest(0) :- odd.
extra(T,K) :- team(T), fewest(F), slot(K), slot(2*K+F), 2*K + F - 1 { break(T,S) : slot(S) }.
:- extra(T,K), K > 1, not extra(T,K-1).
:- not odd, team(T), not break(T,S) : slot(S).

% Mirrored: breaks(T,K) says that T has at least K breaks within a leg.
breaks(T,K) :- mirrored, team(T), slot(K), slot(K+1), not odd, K { break(T,S) : slot(S), S > 1 }.
breaks(T,K) :- mirrored, team(T), slot(K), slot(K+1), odd, K { inner(T,S) : slot(S) }.
inner(T,S) :- odd, break(T,S), S > 2.
inner(T,2) :- odd, break(T,2), not bye(T,1).
:- breaks(T,K), K > 1, not breaks(T,K-1).
cost(2*L-1,(T,K)) :- legs(L), breaks(T,K), fewest(F), K \ 2 = F, K > 1.
cost(1,(T,K)) :- breaks(T,K), fewest(F), K \ 2 != F.
% Two teams with one pattern never meet, so all but two teams of an even league have a break.
flawless(T) :- mirrored, not odd, team(T), not breaks(T,1).
:- 3 { flawless(T) }.
cost(2*L-1,flawless(K)) :- mirrored, not odd, legs(L), K = 1..2, { flawless(T) } K - 1.

% Rotated: every leg has the circle's breaks but the one it cuts, and there may be one more between two legs.
isHome(T,S) :- start(_,S), home(T,S).
isHome(T,S) :- start(_,S), bye(T,S), before(N,S), home(T,N).
join(T,G) :- rotated, start(G,S), start(G+1,N), wasHome(T,S), not isHome(T,N).
join(T,G) :- rotated, start(G,S), start(G+1,N), not wasHome(T,S), isHome(T,N).
cost(1,(T,K)) :- rotated, team(T), legs(L), K = 1..3*L-1,
    K #sum { 2*L,extra : extra(T,1); 1,join,G : join(T,G); -1,cut,G : cut(T,S), start(G,S) }.
cost(2*L,(T,extra(K))) :- rotated, legs(L), extra(T,K), K > 1.

% Implied in an even league: as many teams stay at home as stay away, and no two share a pattern.
:- not odd, slot(S), #sum { 1,T : homeBreak(T,S); -1,T : awayBreak(T,S) } != 0.
:- not odd, slot(S), 2 { single(T,S,home) }.
:- not odd, slot(S), 2 { single(T,S,away) }.
single(T,S,home) :- not odd, homeBreak(T,S), not extra(T,1).
single(T,S,away) :- not odd, awayBreak(T,S), not extra(T,1).

% Implied in an odd league: the same balance, but for the two teams that leave and join.
restsAfterHome(S) :- bye(T,S), wasHome(T,S).
:- bye(T,S), restsAfterHome(S), not wasHome(T,S).
:- odd, before(S,P), #sum { 1,T : homeBreak(T,S); -1,T : awayBreak(T,S);
                            1,now : restsAfterHome(S); -1,then : restsAfterHome(P) } != 0.
