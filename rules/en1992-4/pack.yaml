id: en1992-4
kind: edition
title: EN 1992-4:2018
source: "Eurocode 2: Design of concrete structures, Part 4: Design of fastenings for use in concrete (2018)"
extends: common
