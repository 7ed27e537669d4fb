% Two demands that several kinds of rule make of their group of teams.
size(I,K) :- rule(I,_), K = #count { T : names(I,T) }.

% hostLimit(I,N): at most N of them host in a round.
broken(I) :- hostLimit(I,N), open(R), N + 1 { hosts(T,R) : names(I,T) }.
% Implied, by counts that the solver is bad at: a round needs its hosts, and so does each game within the group.
broken(I) :- hostLimit(I,N), size(I,K), full(Games), open(R), source(R,S,_), free(S),
    #count { T : team(T) } < Games + K - N.
broken(I) :- hostLimit(I,N), size(I,K), open(1), last(Last), legs(L), (L*K*(K-1)/2 + Last - 1) / Last > N.

% within(I,R): every two of them meet in one of these rounds.
due(I) :- within(I,R), firstOpen(F), R >= F.
broken(I) :- due(I), pair(I,A,B), not meets(A,B,R) : within(I,R).
% Implied: the group needs the slots for a round robin of its own, which leaves each team few for anything else.
usable(I,S) :- due(I), within(I,R), source(R,S,_).
spare(I,N-K+1) :- due(I), size(I,K), K > 2, N = #count { S : usable(I,S) }.
broken(I) :- spare(I,N), size(I,K), N < K \ 2.
elsewhere(I,T,S) :- spare(I,_), usable(I,S), names(I,T), meet(T,X,S), not names(I,X).
elsewhere(I,T,S) :- spare(I,_), usable(I,S), names(I,T), meet(X,T,S), not names(I,X).
elsewhere(I,T,S) :- spare(I,_), usable(I,S), names(I,T), bye(T,S).
broken(I) :- spare(I,N), names(I,T), N + 1 { elsewhere(I,T,S) }.
