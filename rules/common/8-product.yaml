inputs:
  - id: product
    key: fastener.product
    type: text
    title: Id of the catalogue product; `check catalog` lists them
    default: '"none"'
    silent: true
