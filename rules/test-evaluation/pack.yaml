id: test-evaluation
kind: foundation
title: The statistics of tests, for check sweep --against
source: >-
  EN 1990:2002, Annex D, not seen: its tables are those on which two programs agree. Cho and Chan, Guide on design of
  post-installed anchor bolt systems in Hong Kong, 7.3
