id: large-anchorages
kind: vendor
title: Existing bars as the supplementary reinforcement of a large anchorage
source: Hilti, Design of large anchorages (2013)
extends: en1992-4
warning: >-
  This result rests on engineering judgement beyond EN 1992-4. Each `n` under reinforcement counts the bars of the whole
  fastening
