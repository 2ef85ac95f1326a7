id: nscp2015
kind: edition
title: NSCP 2015, Section 417
source: >-
  National Structural Code of the Philippines, 7th edition, which adopts ACI 318M-14, at second hand: Hilti Philippines,
  Anchoring to concrete based on NSCP 7th edition. That confirms Section 417; the numbers within it are derived from ACI's
  and not confirmed, and the commentary is that of ACI 318M-14
extends: aci318-14
