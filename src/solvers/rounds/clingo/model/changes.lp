% published(H,A,S,N): N published games stay as they are if H hosts A in slot S.
kept(H,A,S) :- published(H,A,S,_), meet(H,A,S), home(H,S).
kept(H,A,S) :- published(H,A,S,_), meet(A,H,S), home(H,S).
change(N,(H,A,S)) :- published(H,A,S,N), not kept(H,A,S).
