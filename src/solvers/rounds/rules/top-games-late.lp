late(I,N) :- rule(I,"top-games-late"), lastRounds(I,N).
late(I,(Last+2)/3) :- rule(I,"top-games-late"), not lastRounds(I,_), last(Last).
within(I,R) :- late(I,N), last(Last), round(R), R > Last - N.
