inputs:
  - id: k_cr_N_cube
    from: etag001
    clause: CEN/TS-2 (4)–(10), HK guide 4.2.3
    needs: [is_headed, k_cr_N]
    default: 'is_headed ? 8.5 : 7.2'
    missing:
      when: 'given(k_cr_N) and k_cr_N < (is_headed ? 8.9 : 7.7)'
      reason: k_cr_N = {k_cr_N} goes with the cylinder strength, and is too low for the usual factor to stand in
    examples:
      - {given: {is_headed: true, k_cr_N: 8.9}, expect: 8.5, holds: []}
      - {given: {is_headed: false, k_cr_N: 7.7}, expect: 7.2, holds: []}

  - id: k_ucr_N_cube
    from: etag001
    clause: CEN/TS-2 (4)–(10), HK guide 4.2.3
    needs: [is_headed, k_ucr_N]
    default: 'is_headed ? 11.9 : 10.1'
    missing:
      when: 'given(k_ucr_N) and k_ucr_N < (is_headed ? 12.7 : 11)'
      reason: k_ucr_N = {k_ucr_N} goes with the cylinder strength, and is too low for the usual factor to stand in
    examples:
      - {given: {is_headed: true, k_ucr_N: 12.7}, expect: 11.9, holds: []}
      - {given: {is_headed: false, k_ucr_N: 11}, expect: 10.1, holds: []}

rules:
  - {id: cone_groups, from: etag001, clause: HK guide 4.2.3.1}
  - {id: splits_into_cones, from: etag001, clause: HK guide 4.2.3.1}
