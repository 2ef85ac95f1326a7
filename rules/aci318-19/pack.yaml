id: aci318-19
kind: edition
title: ACI 318-19, Chapter 17
source: >-
  Building Code Requirements for Structural Concrete (2019), Chapter 17, at second hand: two unrelated clause-by-clause
  summaries, one of each printing. The numbers 2.2, 17.1.1, 17.1.2, 17.6.3.2.1, 17.10.1, 17.10.5.2 and 17.10.6.2 are not
  confirmed
extends: aci318-14
