# The program gives the inputs for a series of tests, or for the ratios of tests to a formula.
inputs:
  - {id: sample_size, title: Number of tests, key: sample.n, type: integer}
  - {id: sample_mean, title: Their mean, key: sample.mean}
  - {id: sample_deviation, title: "Their standard deviation, with the divisor n − 1", key: sample.deviation}
  - {id: log_deviation, title: The same of the logarithms of test over formula, key: sample.log_deviation}
  - {id: model_slope, title: The least-squares slope b of test against formula, key: sample.b}
  - {id: V_rt, title: The scatter of the formula that comes from its basic variables, key: sample.v_rt}

rules:
  - id: assessed_fractile
    title: Characteristic value as in a product's assessment
    clause: Hong Kong guide, 7.3
    formula: "7.3"
    needs: [k_assessment, sample_deviation, sample_mean]
    expr: sample_mean - k_assessment * sample_deviation
    examples:
      - {given: {sample_size: 5, sample_mean: 50, sample_deviation: 4}, expect: 36.4}
  - id: property_fractile
    title: Characteristic value of one property, normally distributed
    clause: EN 1990, D7.2
    formula: D.1
    needs: [k_n, sample_deviation, sample_mean]
    expr: sample_mean - k_n * max(sample_deviation, 0.1 * sample_mean)
    assumption:
      when: sample_deviation < 0.1 * sample_mean
      text: The least coefficient of variation of 0.10 for a series is recalled, not confirmed
    examples:
      - {given: {sample_size: 5, sample_mean: 50, sample_deviation: 5.2}, expect: 37.884, holds: []}
      - {given: {sample_size: 5, sample_mean: 50, sample_deviation: 4.8}, expect: 38.35, holds: [assumption]}
  - id: V_delta
    title: Coefficient of variation of the model's errors
    clause: EN 1990, D8.2.2.4
    needs: [log_deviation]
    expr: sqrt(exp(log_deviation ** 2) - 1)
    assumption: The steps of Annex D for a resistance model are recalled, and have not been compared with the standard
    examples:
      - {given: {log_deviation: 0.5}, expect: 0.53294}
  - id: Q_rt
    title: Logarithmic scatter of the basic variables
    clause: EN 1990, D8.2.2.7
    needs: [V_rt]
    expr: sqrt(ln(1 + V_rt ** 2))
    warning:
      when: V_rt == 0
      text: V_rt is 0, so r_k and r_d leave out the scatter of the basic variables, such as the concrete's strength, and are too high
    examples:
      - {given: {V_rt: 0.3}, expect: 0.29356}
  - id: Q_r
    title: Logarithmic scatter of the resistance
    clause: EN 1990, D8.2.2.7
    needs: [V_delta, V_rt]
    expr: sqrt(ln(1 + V_delta ** 2 + V_rt ** 2))
    examples:
      - {given: {V_delta: 0.3, V_rt: 0.4}, expect: 0.47238}
  - id: model_characteristic
    title: Characteristic resistance over the formula's value, r_k / r_t
    clause: EN 1990, D8.2.2.7
    needs: [Q_r, Q_rt, k_infinite, k_n, log_deviation, model_slope, sample_is_large]
    expr: >-
      model_slope * exp(-Q_r ** 2 / 2 -
      (sample_is_large or Q_r == 0 ? k_infinite * Q_r : (k_infinite * Q_rt ** 2 + k_n * log_deviation ** 2) / Q_r))
    examples:
      - {given: {sample_size: 6, model_slope: 1.0424, log_deviation: 0.06613, V_rt: 0.075}, expect: 0.8597}
      - {given: {sample_size: 100, model_slope: 1, Q_r: 0.5}, expect: 0.38868}
  - id: model_design
    title: Design resistance over the formula's value, r_d / r_t
    clause: EN 1990, D8.3
    needs: [k_d_infinite, k_d_n, model_characteristic]
    with: {k_n: k_d_n, k_infinite: k_d_infinite}
    expr: model_characteristic
    examples:
      - {given: {sample_size: 6, model_slope: 1.0424, log_deviation: 0.06613, V_rt: 0.075}, expect: 0.6616}
