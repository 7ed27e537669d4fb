% run(T,V,R,K): up to round R, the last K games of T were on side V.
longestAsked(N) :- N = #max { G : games(_,G), round(G+1); 0 }.
at(T,home,R) :- hosts(T,R).
at(T,away,R) :- visits(T,R).
run(T,V,R,1) :- at(T,V,R).
run(T,V,R,K+1) :- run(T,V,R-1,K), at(T,V,R), longestAsked(N), K < N.
run(T,V,R,K) :- run(T,V,R-1,K), rests(T,R).
broken(I) :- rule(I,"max-run"), games(I,N), open(R), run(T,V,R-1,N), at(T,V,R).
