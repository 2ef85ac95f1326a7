rules:
  - id: V0_Rk_c_ch_fire
    title: Edge resistance of a channel's single anchor in fire
    clause: D.4.3.3 (2)
    amends: V0_Rk_c_ch
    needs: [fire_factor, in_fire]
    when: in_fire
    expr: fire_factor * base

  - id: beta_splitting_a_fire
    title: Splitting does not enter the interaction in fire
    clause: D.4.2.4
    amends: beta_splitting_a
    needs: [in_fire]
    when: in_fire
    expr: 0

  - id: beta_blowout_a_fire
    title: Blow-out does not enter the interaction in fire
    clause: D.4.2.5
    amends: beta_blowout_a
    needs: [in_fire]
    when: in_fire
    expr: 0

checks:
  - id: no_channel_splitting_in_fire
    clause: D.4.2.4
    amends: tension.channel_splitting
    needs: [in_fire]
    not_required:
      when: in_fire
      reason: in fire the reinforcement takes the splitting forces
      clause: D.4.2.4

  - id: no_channel_blowout_in_fire
    clause: D.4.2.5
    amends: tension.channel_blowout
    needs: [in_fire]
    not_required:
      when: in_fire
      reason: blow-out is not assessed in fire
      clause: D.4.2.5
