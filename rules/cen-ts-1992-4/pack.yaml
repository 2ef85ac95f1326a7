id: cen-ts-1992-4
kind: edition
title: CEN/TS 1992-4:2009
source: >-
  CEN/TS 1992-4:2009, Design of fastenings for use in concrete, Part 1 ("CEN/TS-1") and Part 2 ("CEN/TS-2"), from notes
  on their text. Parts 4 and 5 were not read: post-installed anchors follow Cho and Chan, Guide on design of
  post-installed anchor bolt systems in Hong Kong ("HK guide")
extends: common
