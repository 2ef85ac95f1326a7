# A vendor's pack: one file in catalogs/ for each product family, and designs with known results in fixtures/.
# A rule that holds for one product goes into that product's catalogue. Rules in other files here hold for every design.
id: acme
kind: vendor
title: Products of acme
source: the assessments named in catalogs/
