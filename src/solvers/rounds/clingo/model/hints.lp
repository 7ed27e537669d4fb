% Follow a known plan until it fails. Sides are decided first, since they carry the costs.
#heuristic home(T,S) : hint(T,_,S). [2,true]
#heuristic home(T,S) : hint(_,T,S). [2,false]
#heuristic meet(A,B,S) : hint(A,B,S). [1,true]
#heuristic meet(A,B,S) : hint(B,A,S). [1,true]
