hostLimit(I,1) :- rule(I,"shared-venue").
