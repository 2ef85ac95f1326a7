# What a variant must state to be complete for a use, as `check catalog` shows it. A product is judged under the first code of
# each family that it has data for.
#
# Each need is met by any one of its `keys`. It applies only if the variant has the values under `if`, and none of those under
# `unless`. `is` asks for a value, and `throughout` that no table, whatever its `when`, writes the key as unknown.
- codes: [en1992-4, cen-ts-1992-4, etag001, hk]
  uses:
    - name: static
      needs:
        - &diameter {keys: [d]}
        - &tension {keys: [N_Rk_s]}
        - &area {keys: [A_s], if: {section: [fastener]}}
        - {keys: [V0_Rk_s], if: &mechanical {type: [torque-expansion, deformation-expansion, undercut, screw]}}
        - &head {keys: [A_h, d_h], if: {type: [headed]}}
        - {keys: [N_Rk_p_ucr], if: *mechanical}
        - {keys: [tau_Rk_ucr], if: &bonded {type: [bonded]}}
        - {keys: [c_min]}
        - {keys: [s_min]}
        - {keys: [h_min]}
        - {keys: [c_cr_sp]}
        - {keys: [k8]}
        - {keys: [N_Rk_s_a], if: &channel {section: [channel]}}
        - {keys: [N_Rk_s_c], if: *channel}
        - {keys: [N0_Rk_s_l], if: *channel}
        - {keys: [M_Rk_s_flex], if: *channel}
        - {keys: [V_Rk_s], if: *channel}
        - {keys: [V_Rk_s_a], if: *channel}
        - {keys: [V_Rk_s_c], if: *channel}
        - {keys: [V0_Rk_s_l], if: *channel}
    - name: static with the pack extended
      in_place_of: static
      needs: [{keys: [type], is: headed}, *diameter, *tension, *area, *head]
    - name: cracked
      beside: static
      needs:
        - &cracked {keys: [for_cracked], is: "true"}
        - {keys: [N_Rk_p_cr], if: *mechanical}
        - {keys: [tau_Rk_cr], if: *bonded}
    - name: lever arm
      beside: static
      needs: [{keys: [M0_Rk_s]}]
    - name: seismic
      beside: cracked
      needs:
        - &seismic {keys: [for_seismic], is: "true"}
        - {keys: [N_Rk_s_eq]}
        - {keys: [V_Rk_s_eq]}
        - {keys: [N_Rk_p_eq, tau_Rk_eq]}
    - name: fatigue
      beside: static
      needs:
        - {keys: [for_fatigue], is: "true"}
        - {keys: [delta_N_Rk_s]}
        - {keys: [delta_N_Rk_p]}
        - {keys: [delta_V_Rk_s]}
    - name: fire
      beside: cracked
      needs:
        - {keys: [N_Rk_s_fi, A_s], throughout: true}
        - {keys: [V_Rk_s_fi, A_s], throughout: true}
        - {keys: [tau_Rk_fi], if: *bonded}
        - {keys: [N_Rk_s_a_fi], if: *channel}
    - name: service
      beside: static
      needs: [{keys: [delta_N0]}, {keys: [delta_N_inf]}, {keys: [delta_V0]}, {keys: [delta_V_inf]}]

- codes: [aci318-19, aci318-25, aci318-14, nscp2015]
  uses:
    - name: static
      needs:
        - *diameter
        - *head
        - {keys: [N_sa, f_uk]}
        - {keys: [V_sa, f_uk]}
        - {keys: [aci_category], unless: &cast_in {type: [headed, hooked]}}
        - {keys: [N_p_uncr], if: *mechanical}
        - {keys: [tau_uncr], if: *bonded}
    - name: cracked
      beside: static
      needs:
        - *cracked
        - {keys: [N_p_cr], if: *mechanical}
        - {keys: [tau_cr], if: *bonded}
    - name: seismic
      beside: cracked
      needs:
        - *seismic
        - {keys: [V_sa_eq], unless: *cast_in}
        - {keys: [N_p_eq, tau_eq], unless: *cast_in}
