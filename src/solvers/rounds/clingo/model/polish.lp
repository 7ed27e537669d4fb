% Among the plans that are no worse in wishes, changes and breaks: short runs, then even home counts.
:- allowed(Wishes,_,_), #count { I : broken(I) } > Wishes.
:- allowed(_,Changes,_), #sum { N,K : change(N,K) } > Changes.
:- allowed(_,_,Breaks), #sum { W,K : cost(W,K) } > Breaks.

plays(T,home,R) :- hosts(T,R).
plays(T,away,R) :- visits(T,R).
streak(T,V,R,1) :- plays(T,V,R).
streak(T,V,R,2) :- plays(T,V,R), streak(T,V,R-1,1).
streak(T,V,R,K) :- rests(T,R), streak(T,V,R-1,K).
third(T,R) :- plays(T,V,R), streak(T,V,R-1,2).
#minimize { 1@2,T,R : third(T,R) }.

uneven(T,K) :- team(T), K = 1..3, 2*K #sum { 1,R : hosts(T,R); -1,R : visits(T,R) }.
uneven(T,K) :- team(T), K = 1..3, 2*K #sum { -1,R : hosts(T,R); 1,R : visits(T,R) }.
#minimize { 1@1,T,K : uneven(T,K) }.
