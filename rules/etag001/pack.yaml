id: etag001
kind: edition
title: ETAG 001 Annex C, with TR 029
source: >-
  EOTA, ETAG 001 Annex C (2010), design method A, and Technical Report TR 029 (2010), as set out in Cho and Chan, Guide on
  design of post-installed anchor bolt systems in Hong Kong ("HK guide"). The originals were not read: their clause and
  formula numbers are given only where an assessment or a program quotes them
extends: common
