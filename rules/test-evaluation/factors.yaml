# Between the rows of a table the next smaller number of tests counts, which is on the safe side.
rules:
  - id: sample_is_large
    title: There are so many tests that their number does not matter
    clause: EN 1990, D8.2.2.7
    source: recalled
    needs: [sample_size]
    expr: sample_size >= 100
    examples:
      - {given: {sample_size: 99}, expect: false}
      - {given: {sample_size: 100}, expect: true}
  - id: k_infinite
    title: Factor for the 5 % value of a known population
    clause: EN 1990, Table D1
    expr: 1.64
    examples: [{given: {}, expect: 1.64}]
  - id: k_d_infinite
    title: Factor for the design value of a known population
    clause: EN 1990, Table D2
    expr: 3.04
    examples: [{given: {}, expect: 3.04}]
  - id: k_n
    title: Factor for the 5 % value, with the scatter unknown
    clause: EN 1990, Table D1
    source: two programs agree
    needs: [k_infinite, sample_is_large, sample_size]
    missing: {when: sample_size < 3, reason: the table starts at 3 tests}
    expr: >-
      sample_size < 4 ? 3.37 : sample_size < 5 ? 2.63 : sample_size < 6 ? 2.33 : sample_size < 8 ? 2.18 : sample_size
      < 10 ? 2.00 : sample_size < 20 ? 1.92 : sample_size < 30 ? 1.76 : not sample_is_large ? 1.73 : k_infinite
    examples:
      - {given: {sample_size: 3}, expect: 3.37}
      - {given: {sample_size: 4}, expect: 2.63}
      - {given: {sample_size: 5}, expect: 2.33}
      - {given: {sample_size: 6}, expect: 2.18}
      - {given: {sample_size: 7}, expect: 2.18}
      - {given: {sample_size: 8}, expect: 2.00}
      - {given: {sample_size: 9}, expect: 2.00}
      - {given: {sample_size: 10}, expect: 1.92}
      - {given: {sample_size: 19}, expect: 1.92}
      - {given: {sample_size: 20}, expect: 1.76}
      - {given: {sample_size: 29}, expect: 1.76}
      - {given: {sample_size: 30}, expect: 1.73}
      - {given: {sample_size: 100}, expect: 1.64}
  - id: k_d_n
    title: Factor for the design value, with the scatter unknown
    clause: EN 1990, Table D2
    source: two programs agree
    needs: [k_d_infinite, sample_is_large, sample_size]
    missing: {when: sample_size < 4, reason: the table starts at 4 tests}
    expr: >-
      sample_size < 5 ? 11.40 : sample_size < 6 ? 7.85 : sample_size < 8 ? 6.36 : sample_size < 10 ? 5.07 :
      sample_size < 20 ? 4.51 : sample_size < 30 ? 3.64 : not sample_is_large ? 3.44 : k_d_infinite
    examples:
      - {given: {sample_size: 4}, expect: 11.40}
      - {given: {sample_size: 5}, expect: 7.85}
      - {given: {sample_size: 6}, expect: 6.36}
      - {given: {sample_size: 7}, expect: 6.36}
      - {given: {sample_size: 8}, expect: 5.07}
      - {given: {sample_size: 9}, expect: 5.07}
      - {given: {sample_size: 10}, expect: 4.51}
      - {given: {sample_size: 19}, expect: 4.51}
      - {given: {sample_size: 20}, expect: 3.64}
      - {given: {sample_size: 29}, expect: 3.64}
      - {given: {sample_size: 30}, expect: 3.44}
      - {given: {sample_size: 100}, expect: 3.04}
  - id: k_assessment
    title: Factor for the 5 % fractile at 90 % confidence
    clause: Hong Kong guide, Table 7.3
    source: the guide
    needs: [sample_size]
    missing: {when: sample_size < 3, reason: the table starts at 3 tests}
    expr: >-
      sample_size < 5 ? 5.312 : sample_size < 10 ? 3.400 : sample_size < 20 ? 2.569 : sample_size < 40 ? 2.208 : 2.011
    examples:
      - {given: {sample_size: 3}, expect: 5.312}
      - {given: {sample_size: 4}, expect: 5.312}
      - {given: {sample_size: 5}, expect: 3.400}
      - {given: {sample_size: 9}, expect: 3.400}
      - {given: {sample_size: 10}, expect: 2.569}
      - {given: {sample_size: 19}, expect: 2.569}
      - {given: {sample_size: 20}, expect: 2.208}
      - {given: {sample_size: 39}, expect: 2.208}
      - {given: {sample_size: 40}, expect: 2.011}
