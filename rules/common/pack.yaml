id: common
kind: foundation
title: The design file's shared keys, geometry and statics
source: statics and geometry; no figure of any design code
