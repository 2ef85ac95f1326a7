id: aci318-14
kind: edition
title: ACI 318-14, Chapter 17
source: >-
  Building Code Requirements for Structural Concrete (2014), Chapter 17, at second hand: Hilti Philippines, Anchoring to
  concrete based on NSCP 7th edition, and published summaries of the chapter. A rule's own source says where its figure or
  clause number is not confirmed
extends: common
