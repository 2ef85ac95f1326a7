id: aci318-25
kind: edition
title: ACI 318-25, Chapter 17
source: >-
  Building Code for Structural Concrete (2025), Chapter 17, at second hand: F. Carrasco's notes and worked examples, and two
  unrelated programs. The rules that it leaves alone keep the clause numbers of ACI 318-19
amends: aci318-19
warning: >-
  ACI 318-25 was not read in the original, and the list of its changes from ACI 318-19 may be incomplete. Each point that the
  sources leave open is taken on the safe side
