id: extended
kind: vendor
title: The code carried on by engineering judgement
source: >-
  This program's own judgement, built on the edition in use. Each rule gives its ground, and says where a figure is only
  recalled
extends: common
under: [en1992-4, etag001, aci318-14]
