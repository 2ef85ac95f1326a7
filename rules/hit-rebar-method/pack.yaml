id: hit-rebar-method
kind: vendor
title: Hilti's splitting method for post-installed rebar with a large cover
source: Kundu and Sathe, Fastening Systems in Concrete Construction (2020), 5.7.4
extends: en1992-4
warning: >-
  The splitting method goes beyond EN 1992-1-1. It holds only for the mortars that Hilti has tested for it, with their own
  δ and pull-out strength
