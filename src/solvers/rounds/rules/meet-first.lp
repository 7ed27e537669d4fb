within(I,R) :- rule(I,"meet-first"), size(I,K), R = 1..K - 1 + K \ 2.
