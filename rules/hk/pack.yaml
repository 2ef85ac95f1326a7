id: hk
kind: edition
title: Hong Kong guide to post-installed anchors
source: >-
  Cho and Chan, Guide on design of post-installed anchor bolt systems in Hong Kong ("HK guide"), The Hong Kong Institute
  of Steel Construction. Where it gives both, its ETAG 001 rule is taken and not that of CEN/TS 1992-4
extends: common
