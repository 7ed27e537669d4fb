within(I,R) :- rule(I,"meet-in"), lists(I,R).
